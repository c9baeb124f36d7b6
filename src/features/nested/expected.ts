// What the default script knows of this add-on.
import { expectAddOn } from '../../core/add-ons.js';
import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { findOwn } from '../../dom/slides.js';
import { warn } from '../../dom/warn.js';
import { hasWrapper } from './wrappers.js';

expectAddOn(
  'nested',
  ({ host }) => ({
    'slide-selector': host.slideSelector,
    'a wrapper or <slot> around slides': hasWrapper(host),
  }),
  true,
);

/** A gallery that a CMS has printed counts as one slide, and would otherwise fail in silence. */
class GalleryHint extends Feature {
  static override applies = ({ host, moves }: Slider): boolean => !moves && !host.slideSelector;

  override drawn(): void {
    const [only, second] = this.slider.navigation.slides;
    if (only && !second && findOwn(only, ':is(li,figure,a) img,img+img').length > 1) {
      warn(this.host, 'its only slide holds a list of pictures. Name them with slide-selector.');
    }
  }
}

addFeature(GalleryHint);
