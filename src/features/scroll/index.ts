import { installFeature, SHAPES } from '../../core/registry.js';
import { FreeScrolling } from './free.js';
import { drawScrollbar } from './scrollbar.js';
import { Ticker } from './ticker.js';
import { Wheel } from './wheel.js';

SHAPES.scrollbar = drawScrollbar;
installFeature('scroll', [FreeScrolling, Ticker, Wheel]);
