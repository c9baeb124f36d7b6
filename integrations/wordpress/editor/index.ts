import './slider-block.js';
import './core-blocks.js';
import './paragraphs.js';
