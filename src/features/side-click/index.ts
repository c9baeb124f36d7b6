import { Feature, type Slider } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';

/** A click on a side card, or on a slide that peeks in, brings it to the front. */
class SideClick extends Feature {
  static override applies = (slider: Slider): boolean => slider.heard('click');

  override start(): void {
    const { track } = this.slider.frames;
    // Those slides are inert, so the click falls through them and their links to the track.
    this.listen(track, 'click', (event) => {
      if (event.target === track) this.#bringForward(event);
    });
  }

  #bringForward({ clientX: x, clientY: y }: MouseEvent): void {
    const { scene, layout, index } = this.slider.navigation.view;
    const isHit = (place: number): boolean => {
      const frame = this.slider.frames.byIndex.get(layout.indexAt(place));
      const box =
        frame?.visible === false &&
        frame.element.style.opacity !== '0' &&
        frame.slide.getBoundingClientRect();
      return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    };
    const [front] = scene
      .map(({ place }) => place)
      .filter(isHit)
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
    if (front !== undefined) this.slider.navigation.moveTo(front, 'slide');
  }
}

addFeature(SideClick);
