import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';
import type { Navigation } from './navigation.js';

/** A click on a side card, or on a slide that peeks in, brings it to the front. */
export class SideClick extends Controller {
  constructor(
    host: Host,
    private readonly navigation: Navigation,
    private readonly frames: Frames,
  ) {
    super(host);
  }

  protected override start(): void {
    const { track } = this.frames;
    // Those slides are inert, so the click falls through them and their links to the track.
    this.listen(track, 'click', (event) => {
      if (event.target === track) this.#bringForward(event);
    });
  }

  #bringForward({ clientX: x, clientY: y }: MouseEvent): void {
    const { scene, layout, index } = this.navigation.view;
    const isHit = (place: number): boolean => {
      const frame = this.frames.byIndex.get(layout.indexAt(place));
      const box = frame?.visible === false && frame.slide.getBoundingClientRect();
      return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    };
    const [front] = scene
      .map(({ place }) => place)
      .filter(isHit)
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
    if (front !== undefined) this.navigation.moveTo(front, 'slide');
  }
}
