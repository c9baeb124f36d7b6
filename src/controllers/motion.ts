import type { PoseStyles } from '../model/axis.js';
import type { Layout } from '../model/layout.js';
import { pathsOf } from '../model/path.js';
import type { Route } from '../model/route.js';
import { type Scene, travel } from '../model/scene.js';
import type { Frame } from './frame.js';

/** One move, played as Web Animations so that the compositor runs it with no script per frame. */
export class Motion {
  readonly #animations: Animation[] = [];

  constructor(
    private readonly layout: Layout,
    readonly route: Route,
    frames: ReadonlyMap<number, Frame>,
    stylesAt: (offset: number) => PoseStyles,
    timing: KeyframeAnimationOptions,
    onFinish: () => void,
  ) {
    for (const [index, path] of pathsOf(layout, route)) {
      const frame = frames.get(index)!;
      const poses = path.map(({ offset }) => stylesAt(offset));
      const play = (element: Element, layer: keyof PoseStyles): void => {
        const keyframes = path.map(({ progress }, at) => ({ ...poses[at]![layer], offset: progress }));
        this.#animations.push(element.animate(keyframes, timing));
      };
      // The last pose lies under the animation, so nothing flashes when it ends.
      frame.pose(poses.at(-1));
      play(frame.element, 'frame');
      if (poses[0]!.content.transform) play(frame.slot, 'content');
    }
    Object.assign(this.#animations[0]!, { onfinish: onFinish, oncancel: onFinish });
  }

  /** What is on screen at this moment. */
  get scene(): Scene {
    const progress = this.#animations[0]!.effect?.getComputedTiming().progress ?? 1;
    return travel(this.layout, this.route.strip, this.route.distance * progress);
  }

  cancel(): void {
    for (const animation of this.#animations) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
  }
}
