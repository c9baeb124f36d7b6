// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';

expectAddOn('rows', ({ host }) => ({ rows: host.rows !== '1' }), true);
