import { Feature, type Slider } from '../../core/feature.js';
import { findOwn } from '../../dom/slides.js';
import { warn } from '../../dom/warn.js';

/** A gallery that a CMS has printed counts as one slide, and would otherwise fail in silence. */
export class GalleryHint extends Feature {
  static override applies = ({ host, moves }: Slider): boolean => !moves && !host.slideSelector;

  override drawn(): void {
    const { slides } = this.slider.navigation;
    if (slides.length === 1 && findOwn(slides.get(0)!, ':is(li,figure,a) img,img+img').length > 1) {
      warn(this.host, 'its only slide holds a list of pictures. Name them with slide-selector.');
    }
  }
}
