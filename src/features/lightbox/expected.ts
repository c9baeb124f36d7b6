// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';

expectAddOn('lightbox', ({ host, calls }) => ({
  lightbox: host.lightbox,
  zoomable: host.zoomable,
  openLightbox: calls.get('openLightbox'),
}));
