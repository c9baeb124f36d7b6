// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';

expectAddOn('scroll', ({ host: { ticker } }) => ({ ticker }), true);
expectAddOn('scroll', ({ host: { wheel, snap } }) => ({ wheel, snap: snap !== 'page' }));
