import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { liveSliders } from '../../core/registry.js';
import { reflected } from '../../dom/attributes.js';
import { emit } from '../../dom/emit.js';
import { hasModifier, keepFromLinks } from '../../dom/event-path.js';
import { languageOf } from '../../dom/language.js';
import { activeElementOf, windowOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import { labelFor } from '../../dom/wording.js';
import { pageOfKey } from '../../model/axis.js';
import { modulo } from '../../model/numbers.js';
import { dotCount, PAGINATION_TYPES } from '../../model/pagination.js';
import { areSame } from '../../model/same.js';
import { oneOf, reference } from '../../model/values.js';
import type { ImageSlider } from '../image-slider/image-slider.js';
import { ControlElement } from '../shared/control-element.js';
import { SliderLink } from '../shared/slider-link.js';
import { hostStyles } from '../shared/styles.js';
import { dragStrip } from './drag-strip.js';
import { FACE_ATTRIBUTES, slidesOf } from './faces.js';
import { LabelLine } from './label-line.js';
import { labelStyles } from './label-styles.js';
import { showsContent, Strip, type StripState } from './strip.js';
import { styles } from './styles.js';
import { retryThumbnails } from './thumbnail.js';
import { thumbnailStyles } from './thumbnail-styles.js';

/**
 * Dots, numbers, a fraction, thumbnails or labels. Inside a slider it replaces the built-in pagination.
 * Its own children, such as links to the slides, show only until it is defined.
 *
 * @tag slider-pagination
 *
 * @csspart pagination - The group of buttons, or the fraction.
 * @csspart dot - Each button.
 * @csspart dot-current - The button of the current page.
 * @csspart dot-video - The button of a slide with a video or an embed. A thumbnail has a badge.
 * @csspart thumbnail - The picture in a thumbnail's button.
 * @csspart track - The line under each label, with autoplay.
 * @csspart bar - What fills the line under the current label.
 */
export class SliderPagination extends ControlElement {
  /** @internal */
  static override styles = [hostStyles, styles, thumbnailStyles, labelStyles];

  /** The `id` of its slider, when it is not inside one. */
  @reflected(reference, '') declare for: string;

  /** What the element shows. There is a thumbnail for each slide, and the other kinds count pages. */
  @reflected(oneOf(PAGINATION_TYPES), 'dots') declare type:
    'dots' | 'numbers' | 'fraction' | 'thumbnails' | 'labels' | 'none';

  /** `vertical` makes it a column. Among a slider's children, the slider's `pagination-side` decides instead. */
  @reflected(oneOf(['horizontal', 'vertical']), 'horizontal') declare orientation: 'horizontal' | 'vertical';

  /** The most dots that show at once, at least 3. With more pages than that, the dots slide along. */
  @reflected(dotCount, 11) declare maxDots: number;

  /** @internal Narrows the window of dots. It counts from the next time that they are drawn. */
  maxButtons = Infinity;

  readonly #link = new SliderLink<ImageSlider>(this, { followsUpdates: () => this.#isOutdated() });
  readonly #strip = new Strip(this, (at) => this.#request(at));
  readonly #line = new LabelLine();
  /** Hears of what the slider does not update for: the slides' words and pictures, and the clock. */
  readonly #watch = new Scope();
  /** What it was last drawn from. With no state it shows nothing. */
  #state?: StripState;
  #inputs: unknown[] = [];
  #hadFocus = false;

  /** Not `willUpdate`, which comes before the link has found the slider. */
  protected override update(changes: PropertyValues): void {
    const inputs = this.#readInputs();
    if (!areSame(inputs, this.#inputs)) {
      this.#strip.invalidate();
      this.#watchSlider();
    }
    this.#inputs = inputs;
    this.#state = this.#readState();
    this.#hadFocus = !!activeElementOf(this.shadowRoot!);
    super.update(changes);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { slider } = this.#link;
    const state = this.#state;
    if (!slider || !state) return nothing;
    const { type, isColumn, current, count } = state;
    const isFraction = type === 'fraction';
    return html`
      <div class="row ${type} ${isColumn ? 'column' : ''}">
        <div
          class="strip"
          part="pagination"
          role="group"
          aria-label=${slider.labelPagination}
          tabindex=${isFraction ? -1 : nothing}
          @keydown=${this.#onKey}
          @click=${keepFromLinks}
          @pointerdown=${dragStrip}
        >
          ${isFraction ? labelFor(slider, slider.labelFraction, current, count) : this.#strip.render(slider, state)}
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    const { slider } = this.#link;
    const root = this.renderRoot;
    this.#line.follow(slider, root.querySelector('[aria-current=true] .bar'));
    if (!slider || !this.#state) return;
    // A fraction has no button, so it takes the focus itself.
    if (this.#hadFocus)
      root.querySelector<HTMLElement>('[aria-current=true],.fraction > *')?.focus({ preventScroll: true });
    this.#strip.rendered(slider, this.#state);
  }

  #isOutdated(): boolean {
    return (
      !areSame(this.#readInputs(), this.#inputs) ||
      !areSame(Object.values(this.#readState() ?? {}), Object.values(this.#state ?? {}))
    );
  }

  /** All that the buttons' faces are made from, but for the content of the slides. */
  #readInputs(): unknown[] {
    const { slider } = this.#link;
    if (!slider) return [];
    const live = liveSliders.get(slider);
    // The layout is another object after any change to the slider's attributes or its list of slides.
    const source = live ? live.navigation.view.layout : Symbol();
    return [slider, this.type, this.#isColumn(slider), source, slider.items, languageOf(slider)];
  }

  #readState(): StripState | undefined {
    const { slider } = this.#link;
    const { type } = this;
    if (!slider || slider.pageCount < 2 || type === 'none') return undefined;
    const isPerSlide = type === 'thumbnails';
    return {
      type,
      isColumn: this.#isColumn(slider),
      current: isPerSlide ? slider.index : slider.page,
      count: isPerSlide ? slidesOf(slider).length : slider.pageCount,
      maxDots: Math.min(this.maxDots, this.maxButtons),
      hasLines: type === 'labels' && (slider.autoplay || slider.playing),
    };
  }

  #isColumn(slider: ImageSlider): boolean {
    const isVertical = this.orientation === 'vertical';
    if (this.parentNode !== slider) return isVertical;
    const isAtSide = /start|end/.test(
      liveSliders.get(slider)?.arrangement.atWidth(slider.paginationSide) ?? '',
    );
    if (isVertical && !/start|end/.test(slider.paginationSide))
      warn(this, 'is a column in a slider only where that has pagination-side="start" or "end".');
    return isAtSide;
  }

  #watchSlider(): void {
    const { slider } = this.#link;
    this.#watch.end();
    if (!slider || !showsContent(this.type)) return;
    const observer = new MutationObserver(() => {
      this.#strip.invalidate();
      this.requestUpdate();
    });
    observer.observe(slider, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: FACE_ATTRIBUTES,
    });
    this.#watch.onEnd(() => observer.disconnect());
    this.#watch.listen(windowOf(this), 'online', () => retryThumbnails(this.renderRoot));
    if (this.type === 'labels') this.#watch.listen(slider, 'slider-autoplay', () => this.requestUpdate());
  }

  #request(at: number): void {
    const { slider } = this.#link;
    if (!slider) return;
    if (this.type !== 'thumbnails') {
      emit(slider, 'slider-request', { page: at });
      return;
    }
    const index = slider.wrap || slider.rewind ? modulo(at, slidesOf(slider).length) : at;
    if (slidesOf(slider).get(index)) emit(slider, 'slider-request', { index });
  }

  /** Takes the keys that point along the strip, and those that point along the slides. */
  #onKey(event: KeyboardEvent): void {
    const { slider } = this.#link;
    const state = this.#readState();
    if (!slider || !state || hasModifier(event)) return;
    const vertical = /Up|Down/.test(event.key) && (state.isColumn || slider.orientation === 'vertical');
    const sign = !vertical && getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const at = pageOfKey(event.key, { vertical, sign }, state.current, state.count);
    if (at === undefined) return;
    event.preventDefault();
    this.#request(at);
  }
}
