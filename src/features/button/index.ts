import { installFeature } from '../../core/registry.js';
import { offerElement } from '../../core/tags.js';
import { OwnButtons } from './place.js';
import { SliderButton } from './slider-button.js';

offerElement('slider-button', SliderButton);
installFeature('button', [OwnButtons]);
