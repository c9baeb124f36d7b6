import { Feature } from '../../core/feature.js';
import { setStates } from '../../dom/custom-states.js';
import { isAtEnd } from '../../model/ends.js';

/** Tells the page's CSS where the slider is and what it is doing. */
export class States extends Feature {
  override start(): void {
    // While capturing, so that the page's own listeners find the state up to date.
    this.listen(this.host, 'slider-autoplay', () => this.#showPlaying(), { capture: true });
  }

  override moved(): void {
    this.#showEnds();
  }

  override drawn(): void {
    const { states, track } = this.slider;
    this.#showEnds();
    this.#showPlaying();
    setStates(states, { dragging: !!track.grip });
  }

  #showEnds(): void {
    const { states, navigation } = this.slider;
    const { view } = navigation;
    setStates(states, { 'at-start': isAtEnd(view, -1), 'at-end': isAtEnd(view, 1) });
  }

  #showPlaying(): void {
    setStates(this.slider.states, { playing: this.host.playing });
  }
}
