// The features that the main entry and `image-slider.js` hold besides the core. A new feature does not join them.
import './features/auto-columns/index.js';
import './features/auto-height/index.js';
import './features/autoplay/index.js';
import './features/button/index.js';
import './features/flat-effects/index.js';
import './features/focus-trap/index.js';
import './features/grid/index.js';
import './features/media/index.js';
import './features/page-keys/index.js';
import './features/page-lightbox/index.js';
import './features/progress/index.js';
import './features/slide/index.js';
import './features/tap/index.js';
import './features/thumbnails/index.js';
