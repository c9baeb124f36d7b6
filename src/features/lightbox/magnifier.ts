import { Feature, type Slider } from '../../core/feature.js';
import { canBeMagnified, layStageOver } from './in-place.js';
import { pictureAt } from './slide-picture.js';
import type { Stage } from './stage.js';
import { following } from './zoom.js';

const FACTOR = 2.5;

/** `magnify`: the picture under a mouse is enlarged where it is, and shows the part that the pointer is on. */
export class Magnifier extends Feature {
  static override applies = ({ host }: Slider): boolean => host.magnify;

  #stage?: Stage;
  #source = '';

  override start(): void {
    const { viewport } = this.slider.frames;
    this.listen(viewport, 'pointermove', (event) => this.#follow(event));
    this.listen(viewport, 'pointerleave', () => this.moved());
    this.onEnd(() => this.moved());
  }

  override moved(): void {
    this.#stage?.element.remove();
    this.#stage = undefined;
    this.slider.hold('magnify', false);
  }

  #follow(event: PointerEvent): void {
    const { slider } = this;
    const { track, navigation } = slider;
    const isAtRest = event.pointerType === 'mouse' && !track.moving && !track.grip;
    const [index, picture] = (isAtRest && pictureAt(slider, event)) || [];
    if (!canBeMagnified(picture) || !navigation.view.visible.includes(index!)) return this.moved();
    if (this.#stage?.picture.holder !== picture.holder || this.#source !== picture.source) this.moved();
    const isNew = !this.#stage;
    this.#source = picture.source;
    this.#stage ??= layStageOver(slider, picture, () => {});
    const stage = this.#stage;
    stage.element.classList.add('lens');
    const box = stage.element.getBoundingClientRect();
    const share = { x: (event.x - box.x) / box.width, y: (event.y - box.y) / box.height };
    stage.show(following(share, FACTOR, stage.room));
    if (isNew) stage.sharpen();
    slider.hold('magnify', stage.isZoomed);
  }
}
