import { buttonStyles } from '../../core/button.js';
import { installFeature } from '../../core/registry.js';
import { lightboxSeam } from '../page-lightbox/api.js';
import { dialogStyles } from './dialog-styles.js';
import { ExpandButtons } from './expand-buttons.js';
import { iconStyles } from './icon-styles.js';
import { Magnifier } from './magnifier.js';
import { PageLightbox } from './page-lightbox.js';
import { pageStyles } from './page-styles.js';
import { InnerSource } from './inner-source.js';
import { SliderLightbox } from './slider-lightbox.js';
import { Zoomable } from './zoomable.js';

lightboxSeam.styles = [buttonStyles, dialogStyles, iconStyles, pageStyles];
lightboxSeam.makeDriver = (host, setIndex) => new PageLightbox(host, setIndex);
installFeature('lightbox', [Zoomable, Magnifier, ExpandButtons, SliderLightbox, InnerSource]);
