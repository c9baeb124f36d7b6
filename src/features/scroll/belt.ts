import type { Slider } from '../../core/feature.js';
import type { Frame } from '../../core/frame.js';
import { stylesAt } from '../../core/poses.js';
import { SLIDE } from '../../model/effect.js';
import type { Layout } from '../../model/layout.js';
import { modulo } from '../../model/numbers.js';
import type { Scene } from '../../model/scene.js';
import { sceneAt } from './positions.js';

/** Slides that go round at a steady speed. Each has one endless animation, so the compositor needs no help. */
export class Belt {
  running = true;
  readonly #animations = new Map<Frame, Animation>();
  readonly #since: number;

  /** `velocity` is in frame lengths per ms. */
  constructor(
    private readonly slider: Slider,
    private readonly layout: Layout,
    private from: number,
    readonly velocity: number,
  ) {
    this.#since = this.#now;
  }

  get #now(): number {
    return Number(this.slider.host.ownerDocument.timeline.currentTime);
  }

  get position(): number {
    return this.from + this.velocity * (this.#now - this.#since);
  }

  get scene(): Scene {
    return sceneAt(this.layout, this.position);
  }

  offsetOf(place: number): number {
    return this.layout.startOf(place) - this.position;
  }

  /** Counts from a later lap, which changes nothing on screen. */
  countFrom(lap: number): void {
    this.from -= this.layout.startOf(lap * this.layout.count);
  }

  /** Puts the frames that there are now on the belt. */
  load(): void {
    const { layout, velocity } = this;
    const { host, frames, arrangement } = this.slider;
    const length = layout.startOf(layout.count);
    const current = new Set(frames.byIndex.values());
    for (const [frame, animation] of this.#animations) {
      if (!current.has(frame) && this.#animations.delete(frame)) animation.cancel();
    }
    for (const [index, frame] of frames.byIndex) {
      if (this.#animations.has(frame)) continue;
      const entrance = layout.entranceOf(index);
      const ends = [entrance, entrance - length].map((offset) =>
        frame.keyframeOf(stylesAt(host, SLIDE, layout, arrangement.axis, offset)),
      );
      const share = (entrance - layout.startOf(index) + this.from) / length;
      const animation = frame.animate(velocity > 0 ? ends : ends.reverse(), {
        duration: length / Math.abs(velocity),
        iterations: Infinity,
        iterationStart: modulo(share * Math.sign(velocity), 1),
      });
      animation.startTime = this.#since;
      this.#animations.set(frame, animation);
    }
  }

  cancel(): void {
    this.running = false;
    for (const animation of this.#animations.values()) animation.cancel();
  }
}
