import { installFeature } from '../../core/registry.js';
import { offerElement } from '../../core/tags.js';
import { Progress } from './place.js';
import { SliderProgress } from './slider-progress.js';

offerElement('slider-progress', SliderProgress);
installFeature('progress', [Progress]);
