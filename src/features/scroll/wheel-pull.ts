import type { Slider } from '../../core/feature.js';
import { EPSILON } from '../../model/numbers.js';
import { positionOf } from '../../model/scene.js';
import { scaleOf } from './measure.js';
import { withinTrack } from './positions.js';

/** A trackpad has let go when it has been quiet for this long. Its momentum comes as events. */
const QUIET_MS = 120;

/** Lets wheel events pull the slides as a finger does. */
export class WheelPull {
  #quiet?: ReturnType<typeof setTimeout>;

  constructor(private readonly slider: Slider) {}

  hasRoom(direction: number): boolean {
    const { navigation, track } = this.slider;
    const { layout } = navigation.view;
    const position = positionOf(layout, track.scene);
    return (withinTrack(layout, position + direction) - position) * direction > EPSILON;
  }

  /** `pixels` count forward along the track. */
  by(pixels: number): void {
    const { navigation, track } = this.slider;
    if (!track.grip) track.grab();
    const { layout } = navigation.view;
    const { origin, pulled } = track.grip!;
    const start = positionOf(layout, origin);
    const scale = scaleOf(this.slider);
    if (scale) track.pull(withinTrack(layout, start + pulled + pixels / scale) - start);
    clearTimeout(this.#quiet);
    this.#quiet = setTimeout(() => this.end(), QUIET_MS);
  }

  end(): void {
    const { track } = this.slider;
    if (this.#quiet && track.grip) track.release(0);
    clearTimeout(this.#quiet);
    this.#quiet = undefined;
  }
}
