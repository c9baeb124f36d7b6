import './slider-block.js';
import './core-blocks.js';
