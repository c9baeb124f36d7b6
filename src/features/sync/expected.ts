// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';

expectAddOn('sync', ({ host: { sync, hash } }) => ({ sync, hash }));
