import './slider-block.js';
import './switched-blocks.js';
import './paragraphs.js';
import './small-pictures.js';
import './post-switch.js';
