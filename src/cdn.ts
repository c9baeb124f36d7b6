// The CDN file defines the elements and leaves nothing else on the page.
import './index.js';
