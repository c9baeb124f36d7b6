import { html, type LitElement, nothing } from 'lit';
import type { Host } from '../../core/feature.js';
import { liveSliders } from '../../core/registry.js';
import { summaryOf } from '../../dom/slides.js';
import { labelFor } from '../../dom/wording.js';
import type { ButtonState } from '../../elements/slider-pagination/button.js';
import { ClockBar } from '../../elements/slider-pagination/clock-bar.js';
import { type Face, hasVideo, indexOfPage, slidesOf } from '../../elements/slider-pagination/faces.js';
import type { StripState } from '../../elements/slider-pagination/strip.js';
import { viewOf } from '../../model/view.js';
import { ContentStrip } from './content-strip.js';
import { ownLabelOf } from './own-label.js';
import { styles } from './styles.js';

/** A button for each page, with a few words on it and a line for the clock. */
export class LabelStrip extends ContentStrip {
  override readonly styles = styles;
  readonly #line = new ClockBar();

  constructor(host: LitElement, slider: Host) {
    super(host, slider);
    this.listen(slider, 'slider-autoplay', () => host.requestUpdate());
    this.onEnd(() => this.#line.follow(undefined, null));
  }

  override rendered(state: StripState): HTMLElement | undefined {
    this.#line.follow(this.slider, this.host.renderRoot.querySelector('[aria-current=true] .bar'));
    return super.rendered(state);
  }

  protected override faceAt(page: number, count: number): Face {
    const { slider } = this;
    const slides = slidesOf(slider);
    const layout = liveSliders.get(slider)?.navigation.view.layout;
    const index = indexOfPage(slider, page);
    const isVideo = hasVideo(slides.existingAt(index));
    const slide = slides.get(index)!;
    const isAlone = !layout || viewOf(layout, index).visible.length < 2;
    const announced = (): string =>
      isAlone
        ? summaryOf(slide) || labelFor(slider, slider.labelSlide, index, slides.length)
        : labelFor(slider, slider.labelPage, page, count);
    return { isVideo, text: ownLabelOf(slide) ?? announced() };
  }

  protected override renderContent({ face, isTimed }: ButtonState): unknown {
    const line = isTimed
      ? html`<span class="track" part="track"><span class="bar" part="bar"></span></span>`
      : nothing;
    return html`<span class="text" dir="auto">${face.text}</span>${line}`;
  }
}
