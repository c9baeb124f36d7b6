import { Feature, type Slider } from '../../core/feature.js';
import { hasModifier, isOnControl, pathUpTo } from '../../dom/event-path.js';
import type { LightboxCall } from '../page-lightbox/api.js';
import { markIn } from './history-mark.js';
import { Lightbox } from './lightbox.js';
import { pictureAt } from './slide-picture.js';
import { SliderGallery } from './slider-gallery.js';
import { sliderStyles } from './slider-styles.js';

const CALL = 'openLightbox';
/** Gives a slider that is `hidden` the box that its dialog needs. */
const UNHIDDEN = '_slider-unhidden';

/** Gives a slider the lightbox. */
export class SliderLightbox extends Feature {
  static override styles = sliderStyles;
  static override applies = ({ host, calls }: Slider, made: boolean): unknown =>
    made || host.lightbox || host.hash || calls.has(CALL) || markIn(host.ownerDocument.defaultView);

  readonly #gallery = new SliderGallery(this.slider);
  readonly #lightbox: Lightbox = new Lightbox(this.#gallery, {
    willOpen: () => {
      this.#gallery.forget();
      if (this.host.hidden) this.slider.states.add(UNHIDDEN);
      this.slider.cover(true);
      // The dialog has a slot to be filled.
      this.host.requestUpdate();
    },
    hasClosed: async (left) => {
      this.slider.states.delete(UNHIDDEN);
      await left;
      if (!this.#lightbox.isOpen) this.slider.cover(false);
    },
  });

  override start(): void {
    const { slider } = this;
    const { viewport } = slider.frames;
    // Noted first, since the same click brings a side card to the front.
    let inView: number[] = [];
    this.listen(viewport, 'click', () => (inView = slider.navigation.view.visible), { capture: true });
    this.listen(viewport, 'click', (event) => {
      const [index, picture] =
        (this.host.lightbox && !event.defaultPrevented && pictureAt(slider, event)) || [];
      if (!picture) return;
      const isLeftAlone = picture.link
        ? hasModifier(event)
        : isOnControl(event, viewport) ||
          pathUpTo(event).some((element) => element.matches('a[href]')) ||
          !(inView.includes(index!) || slider.mode === 'continuous');
      if (isLeftAlone) return;
      event.preventDefault();
      this.#lightbox.show(index!, 'picture');
    });
    this.#lightbox.start();
    this.onEnd(() => this.#lightbox.end());
  }

  override attributeChanged(): void {
    if (this.#lightbox.holder.isConnected) this.#takeCall();
  }

  override renderAfter(): unknown {
    return this.#lightbox.holder;
  }

  override drawn(): void {
    if (!this.slider.connected) return;
    this.#takeCall();
    this.#lightbox.follow();
  }

  #takeCall(): void {
    const { calls } = this.slider;
    const call = calls.get(CALL) as LightboxCall;
    if (calls.delete(CALL)) this.#lightbox.take(call);
  }
}
