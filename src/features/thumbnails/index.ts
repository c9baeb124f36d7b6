import { installFeature } from '../../core/registry.js';
import { STRIPS } from '../../elements/slider-pagination/strip.js';
import { LabelStrip } from './label-strip.js';
import { ThumbnailStrip } from './thumbnail-strip.js';

Object.assign(STRIPS, { thumbnails: ThumbnailStrip, labels: LabelStrip });
installFeature('thumbnails');
