import type { Slider } from '../../core/feature.js';
import { Frame } from '../../core/frame.js';
import type { PoseStyles } from '../../core/poses.js';
import { animate } from '../../dom/platform.js';

/** In an effect, 100% is a slide with its gap, which the slide itself does not have. */
const withGaps = (transform: string): string =>
  transform.replace(/translate\w*\([^]*?\)(?= *$| +[a-z])/gi, (step) =>
    step.replace(/(-?[\d.]+(?:e-?\d+)?)%/g, 'calc($1*var(--_slider-percent))'),
  );

/**
 * Poses a slide where it is, by an animation that never ends, which writes nothing to the page's DOM.
 * The frame's own element stays empty, and is only a place for focus to go.
 */
export class InPlaceFrame extends Frame {
  override box = this.slide;
  #styles?: PoseStyles;
  // Older than any move, and so under it.
  readonly #rest = animate(this.slide, null, { fill: 'both' });

  constructor(
    slide: HTMLElement,
    private readonly arrangement: Slider['arrangement'],
  ) {
    super(slide);
  }

  override assign(): void {
    this.#rest.persist();
  }

  override describe(_name: string | null, description: string, live: boolean, tabStop: boolean): void {
    const wasLive = this.live;
    super.describe(null, description, live, tabStop);
    if (live !== wasLive) this.pose(this.#styles);
  }

  override keyframeOf({ frame, content }: PoseStyles): Keyframe {
    if (!content.transform) return { ...frame, transform: withGaps(frame.transform) };
    // With no box around it to clip it, the slide clips itself to where that box would be.
    const { vertical, sign } = this.arrangement.axis;
    const shift = sign * parseFloat(/[-\d.e]+%/.exec(content.transform)![0]);
    const clipPath = vertical ? `inset(${-shift}% 0 ${shift}%)` : `inset(0 ${shift}% 0 ${-shift}%)`;
    return { ...frame, transform: `${frame.transform} ${content.transform}`, clipPath };
  }

  override pose(styles?: PoseStyles): void {
    if (!styles && !this.#styles) return;
    this.#styles = styles;
    const unusable = !this.live && { pointerEvents: 'none', interactivity: 'inert' };
    const keyframe = styles
      ? { ...this.keyframeOf(styles), visibility: 'inherit', ...unusable }
      : { visibility: 'hidden' };
    (this.#rest.effect as KeyframeEffect).setKeyframes([keyframe, keyframe]);
  }

  override expose(): void {
    this.live = true;
    super.expose();
  }

  override drop(): void {
    this.#rest.cancel();
    super.drop();
  }
}
