// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';

expectAddOn('data', ({ host }) => ({ items: host.items, 'slide-count': host.slideCount }), true);
