import { Feature, type Slider } from '../../core/feature.js';
import { keepClick } from '../../dom/ancestors.js';
import { isOnControl } from '../../dom/event-path.js';

/** A click on a side card, or on a slide that peeks in, brings it to the front. With `tap="sides"` every click has a meaning already. */
export class SideClick extends Feature {
  static override startsOn = ['click' as const];
  static override applies = (slider: Slider): boolean => slider.heard('click') && slider.host.tap !== 'sides';

  override start(): void {
    const { frames, navigation } = this.slider;
    // An inert slide lets the click fall through it and its links.
    this.listen(frames.viewport, 'click', (event) => {
      const isForSlide = navigation.view.visible.includes(navigation.indexContaining(event.target as Node));
      if (!isForSlide && !isOnControl(event, frames.viewport)) this.#bringForward(event);
    });
  }

  #bringForward(event: MouseEvent): void {
    const { clientX: x, clientY: y } = event;
    const { frames, navigation } = this.slider;
    const { scene, layout, index, visible } = navigation.view;
    const isHit = (place: number): boolean => {
      const at = layout.indexAt(place);
      const frame = frames.byIndex.get(at);
      const box =
        frame &&
        !visible.includes(at) &&
        getComputedStyle(frame.box).opacity !== '0' &&
        frame.slide.getBoundingClientRect();
      return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    };
    const [front] = scene
      .map(({ place }) => place)
      .filter(isHit)
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
    if (front === undefined) return;
    keepClick(event);
    navigation.moveTo(front, 'slide');
  }
}
