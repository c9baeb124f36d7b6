import { Feature, type Slider } from '../../core/feature.js';
import { slideElementsOf } from '../../dom/slides.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { EFFECTS_3D } from './list.js';
import { EYE_DISTANCE } from './space.js';

const isDeep = ({ effect }: { effect?: string }): boolean => Object.hasOwn(EFFECTS_3D, effect!);

/** Keeps the eye at a distance that goes with the slider's size. */
export class Perspective extends Feature {
  static override applies = ({ host, frames }: Slider, made: boolean): boolean =>
    made ||
    isDeep(host) ||
    [...frames.byIndex.values()].some(({ slide }) => slideElementsOf(slide).some(isDeep));

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#measure());
    watcher.watch([this.slider.frames.track]);
    this.onEnd(() => watcher.stop());
  }

  #measure(): void {
    const { frames, arrangement } = this.slider;
    const length = frames.track[arrangement.axis.vertical ? 'offsetHeight' : 'offsetWidth'];
    frames.track.style.setProperty('--_slider-eye', `${length * EYE_DISTANCE}px`);
  }
}
