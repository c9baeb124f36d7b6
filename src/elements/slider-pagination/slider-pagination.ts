import { type CSSResultOrNative, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { requestFeaturesFor } from '../../core/loader.js';
import { liveSliders } from '../../core/registry.js';
import { reflected } from '../../dom/attributes.js';
import { keepClick } from '../../dom/ancestors.js';
import { hasModifier } from '../../dom/event-path.js';
import { languageOf } from '../../dom/language.js';
import { activeElementOf } from '../../dom/platform.js';
import { warn } from '../../dom/warn.js';
import { labelFor } from '../../dom/wording.js';
import { pageOfKey } from '../../model/axis.js';
import { dotCount, PAGINATION_TYPES, type PaginationType } from '../../model/pagination.js';
import { areSame } from '../../model/same.js';
import { oneOf, reference } from '../../model/values.js';
import type { ImageSlider } from '../image-slider/image-slider.js';
import { ControlElement } from '../shared/control-element.js';
import { playsByItself, SliderLink } from '../shared/slider-link.js';
import { hostStyles } from '../shared/styles.js';
import { reveal } from './centre.js';
import { dragStrip } from './drag-strip.js';
import { type Strip, STRIPS, type StripState } from './strip.js';
import { styles } from './styles.js';

/**
 * Dots, pills, numbers, a fraction, thumbnails or labels. Inside a slider it replaces the built-in pagination.
 * Its own children, such as links to the slides, show only until it is defined.
 *
 * @tag slider-pagination
 *
 * @csspart pagination - The group of buttons, or the fraction.
 * @csspart dot - Each button.
 * @csspart dot-current - The button of the current page.
 * @csspart dot-video - The button of a slide with a video or an embed. A thumbnail has a badge.
 * @csspart thumbnail - The picture in a thumbnail's button.
 * @csspart track - Each pill, or the line under each label with autoplay.
 * @csspart bar - What fills the current pill, or the line under the current label.
 */
export class SliderPagination extends ControlElement {
  /** @internal */
  static override styles = [hostStyles, styles];

  /** The `id` of its slider, when it is not inside one. */
  @reflected(reference, '') declare for: string;

  /** What the element shows. There is a thumbnail for each slide, and the other kinds count pages. `pills` needs the `pills` add-on. */
  @reflected(oneOf(PAGINATION_TYPES), 'dots') declare type:
    'dots' | 'pills' | 'numbers' | 'fraction' | 'thumbnails' | 'labels' | 'none';

  /** `vertical` makes it a column. Among a slider's children, the slider's `pagination-side` decides instead. */
  @reflected(oneOf(['horizontal', 'vertical']), 'horizontal') declare orientation: 'horizontal' | 'vertical';

  /** The most dots that show at once, at least 3. With more pages than that, the dots slide along. */
  @reflected(dotCount, 11) declare maxDots: number;

  readonly #link = new SliderLink<ImageSlider>(this, { followsUpdates: () => this.#isOutdated() });
  #strip?: Strip;
  /** The slider and the kind that the strip was made for. */
  #madeFor: unknown[] = [];
  /** What it was last drawn from. With no state it shows nothing. */
  #state?: StripState;
  #inputs: unknown[] = [];
  #hadFocus = false;
  #isMovedByKey = false;

  /** @internal */
  protected override get ownStyles(): CSSResultOrNative[] {
    return [...super.ownStyles, ...(this.#strip?.styles ?? [])];
  }

  /** Not `willUpdate`, which comes before the link has found the slider. */
  protected override update(changes: PropertyValues): void {
    requestFeaturesFor(this, 'slider-pagination');
    this.#chooseStrip();
    const inputs = this.#readInputs();
    if (!areSame(inputs, this.#inputs)) this.#strip?.invalidate();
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
          @click=${keepClick}
          @pointerdown=${dragStrip}
        >
          ${isFraction ? labelFor(slider, slider.labelFraction, current, count) : this.#strip!.render(state)}
        </div>
      </div>
    `;
  }

  protected override updated(): void {
    const root = this.renderRoot;
    if (!this.#state) return;
    // A fraction has no button, so it takes the focus itself.
    if (this.#hadFocus)
      root.querySelector<HTMLElement>('[aria-current=true],.fraction > *')?.focus({ preventScroll: true });
    const centred = this.#strip!.rendered(this.#state);
    // A column can be taller than the window.
    if (centred && this.#isMovedByKey) reveal(centred);
    this.#isMovedByKey = false;
  }

  /** Dots stand in for a type whose code has not come. */
  get #shownType(): PaginationType {
    return this.type === 'none' || STRIPS[this.type] ? this.type : 'dots';
  }

  #chooseStrip(): void {
    const { slider } = this.#link;
    const Kind = STRIPS[this.#shownType];
    if (areSame([slider, Kind], this.#madeFor)) return;
    this.#madeFor = [slider, Kind];
    const hadStyles = this.#strip?.styles.length;
    this.#strip?.end();
    this.#strip = slider && Kind && new Kind(this, slider);
    if (hadStyles || this.#strip?.styles.length) this.adoptStyles();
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
    return [slider, this.#shownType, this.#isColumn(slider), source, slider.items, languageOf(slider)];
  }

  #readState(): StripState | undefined {
    const { slider } = this.#link;
    const strip = this.#strip;
    if (!slider || !strip || slider.pageCount < 2) return undefined;
    return {
      type: this.#shownType,
      isColumn: this.#isColumn(slider),
      current: strip.current,
      count: strip.count,
      maxDots: this.maxDots,
      isTimed: playsByItself(slider),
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
    this.#strip!.choose(at);
    this.#isMovedByKey = this.#strip!.current !== state.current;
  }
}
