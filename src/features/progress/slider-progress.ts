import { html, nothing } from 'lit';
import { playsByItself, SliderLink } from '../../elements/shared/slider-link.js';
import { requestFeaturesFor } from '../../core/loader.js';
import { SHAPES } from '../../core/registry.js';
import { reflected } from '../../dom/attributes.js';
import { emit } from '../../dom/emit.js';
import { animate } from '../../dom/platform.js';
import { warn } from '../../dom/warn.js';
import type { AutoplayDetail } from '../../model/events.js';
import { range } from '../../model/numbers.js';
import { oneOf, reference } from '../../model/values.js';
import type { ImageSlider } from '../../elements/image-slider/image-slider.js';
import { ControlElement } from '../../elements/shared/control-element.js';
import { hostStyles } from '../../elements/shared/styles.js';
import { styles } from './styles.js';

/** More segments would be too thin to see, so a plain bar takes over. */
const MAX_SEGMENTS = 50;

/**
 * Shows the time until the next move, or how far through the pages the slider is.
 *
 * @tag slider-progress
 *
 * @csspart track - The empty bar or ring. With `segments`, there is one for each page.
 * @csspart bar - What fills the track, or the thumb of a scrollbar.
 */
export class SliderProgress extends ControlElement {
  /** @internal */
  static override styles = [hostStyles, styles];

  /** The `id` of its slider, when it is not inside one. */
  @reflected(reference, '') declare for: string;

  /** What the element shows. `auto` means `time` if the slider has autoplay, and `position` if not. */
  @reflected(oneOf(['auto', 'time', 'position']), 'auto') declare mode: 'auto' | 'time' | 'position';

  /** `segments` has one segment per page, up to 50. A `scrollbar` can be dragged, and needs the `scroll` add-on. */
  @reflected(oneOf(['bar', 'ring', 'segments', 'scrollbar']), 'bar') declare shape:
    'bar' | 'ring' | 'segments' | 'scrollbar';

  readonly #link = new SliderLink<ImageSlider>(this, {
    events: ['slider-change', 'slider-layout', 'slider-autoplay'],
    followsUpdates: () => this.shape === 'scrollbar',
  });
  #clock?: AutoplayDetail;
  #animation?: Animation;

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#animation?.cancel();
  }

  get #showsTime(): boolean {
    const { slider } = this.#link;
    return this.mode === 'auto' ? !!slider && playsByItself(slider) : this.mode === 'time';
  }

  protected override render(): unknown {
    const { slider } = this.#link;
    if (!slider || slider.pageCount < 2) return nothing;
    requestFeaturesFor(this, 'slider-progress');
    if (SHAPES[this.shape]) return SHAPES[this.shape]!(this, slider);
    emit(slider, 'slider-request', { onClock: (clock) => (this.#clock = clock) });
    const timed = this.#showsTime;
    if (timed && !playsByItself(slider) && !this.#clock?.duration) {
      warn(this, 'mode="time" has nothing to show, because its slider has no autoplay.');
    }
    const state = timed ? this.#clock?.state : 'position';
    // Hidden, since it repeats what the pagination and the play button say.
    return html`<div class="progress ${state}" aria-hidden="true">${this.#renderShape(slider)}</div>`;
  }

  protected override updated(): void {
    this.#animation?.cancel();
    const { slider } = this.#link;
    const bars = [...this.renderRoot.querySelectorAll<HTMLElement>('[part=bar]')];
    if (!slider || !bars.length || SHAPES[this.shape]) return;
    const segmented = bars.length > 1;
    // A ring is painted again for each frame, so it costs more than a bar, which is only scaled.
    const styleAt = (share: number): Record<string, string> =>
      this.shape === 'ring' ? { strokeDashoffset: `${1 - share}px` } : { transform: `scaleX(${share})` };
    const timed = this.#showsTime;
    // `page` counts as done, except while its time is still running.
    const done = slider.page + (timed ? 0 : 1);
    bars.forEach((bar, at) => {
      Object.assign(bar.style, styleAt(segmented ? Number(at < done) : timed ? 0 : done / slider.pageCount));
    });
    if (!timed || !this.#clock?.duration) return;

    const { state, duration, elapsed } = this.#clock;
    const bar = bars[segmented ? slider.page : 0]!;
    const animation = animate(bar, [styleAt(0), styleAt(1)], { duration, fill: 'both' });
    this.#animation = animation;
    if (state !== 'running') animation.pause();
    animation.currentTime = elapsed;
  }

  #renderShape({ pageCount }: ImageSlider): unknown {
    if (this.shape === 'ring') {
      return html`<svg viewBox="-16 -16 32 32">
        <circle part="track" r="13.5" />
        <circle part="bar" r="13.5" pathLength="1" />
      </svg>`;
    }
    const segments = this.shape === 'segments' && pageCount <= MAX_SEGMENTS ? pageCount : 1;
    return range(0, segments).map(() => html`<div part="track"><div part="bar"></div></div>`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'slider-progress': SliderProgress;
  }
}
