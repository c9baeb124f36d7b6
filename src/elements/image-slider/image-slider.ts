import type { TemplateResult } from 'lit';
import { ENGINE } from '../../core/api.js';
import { buttonStyles } from '../../core/button.js';
import { defineEffect } from '../../core/effects.js';
import { renderShell } from '../../core/shell.js';
import { styles } from '../../core/styles.js';
import { mixIn, textOf } from '../../dom/attributes.js';
import type { ImageLoader } from '../../dom/presence.js';
import { warn, warnUnreadable } from '../../dom/warn.js';
import type { EffectOptions, Pose } from '../../model/effect.js';
import { isAtEnd } from '../../model/ends.js';
import { clamp } from '../../model/numbers.js';
import { slidesPassed } from '../../model/scene.js';
import { ImageAttributes } from '../shared/image-attributes.js';
import { LabelAttributes } from '../shared/label-attributes.js';
import { hostStyles, imageStyles } from '../shared/styles.js';
import { SliderAttributes } from './attributes.js';
import { ControlAttributes } from './control-attributes.js';
import { SET_INDEX, SliderLifeCycle } from './life-cycle.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `mixIn` adds the members
export interface ImageSlider extends SliderAttributes, ControlAttributes, LabelAttributes, ImageAttributes {}

/**
 * A slideshow of its element children.
 *
 * @tag image-slider
 *
 * @slot - The slides, and any `<slider-progress>`, `<slider-pagination>` or `<slider-button>`.
 * @slot previous-icon - Replaces the icon of the previous arrow.
 * @slot next-icon - Replaces the icon of the next arrow.
 * @slot play-icon - Replaces the icon of the play button while paused.
 * @slot pause-icon - Replaces the icon of the play button while playing.
 *
 * @fires {CustomEvent<BeforeChangeDetail>} slider-before-change - The slider is about to move. Cancel the event to refuse the move. It is not fired when you set `index`. `detail`: `index`, `previousIndex`, `cause`.
 * @fires {CustomEvent<ChangeDetail>} slider-change - `index` has changed. It is not fired before the element has first been drawn. `detail`: `index`, `previousIndex`, `page`, `cause`.
 * @fires {CustomEvent<SettleDetail>} slider-settle - The slides have come to rest. It is also fired after an instant move. `detail`: `index`, `page`.
 * @fires {CustomEvent<DragDetail>} slider-drag - A finger or a mouse is dragging the slides. It is fired once for each animation frame. `detail`: `position`.
 * @fires {CustomEvent<LayoutDetail>} slider-layout - The slider has first been drawn, or its number of columns, pages or slides has changed. `detail`: `columns`, `pageCount`, `slideCount`.
 * @fires {CustomEvent<StateDetail>} slider-state - The slider has first been drawn, or a value in `detail` has changed, whatever the cause. Changes that are drawn together give one event. `detail`: `index`, `page`, `pageCount`, `slideCount`, `canPrevious`, `canNext`, `playing`.
 *
 * @csspart viewport - The box that clips the slides.
 *
 * @cssprop --slider-columns - Overrides `columns`, for the page's own media queries.
 * @cssprop [--slider-gap=1rem] - The space between slides.
 * @cssprop [--slider-inset=0] - Room at both ends of the slider, in which the neighbouring slides show.
 * @cssprop [--slider-fade=0] - How far in from both ends the slides fade out, as a length or a percentage.
 * @cssprop [--slider-aspect-ratio=16 / 9] - The shape of a slide with `src`. If you set it, it also shapes a slide that is an `<img>`.
 * @cssprop [--slider-fit=cover] - Whether a picture is cropped to fill its slide (`cover`) or shown whole (`contain`).
 * @cssprop [--slider-radius=0.5rem] - The corners of slides.
 * @cssprop [--slider-duration=500ms] - How long a move takes.
 * @cssprop [--slider-easing=cubic-bezier(0.3, 0.4, 0.2, 1)] - The pace of a move.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class ImageSlider extends SliderLifeCycle {
  static {
    mixIn(this, [SliderAttributes, ControlAttributes, LabelAttributes, ImageAttributes]);
  }

  /** @internal */
  static override styles = [hostStyles, imageStyles, styles, buttonStyles];

  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** Adds a value for `effect`, as the function `defineEffect` does. For pages that load the script by a tag. */
  static defineEffect(name: string, pose: (offset: number) => Pose, options?: EffectOptions): void {
    defineEffect(name, pose, options);
  }

  #loader?: ImageLoader;
  #slides?: { revision: number; list: readonly HTMLElement[] };

  /**
   * The number of the current slide, from 0. You may set it before the slides exist.
   * @attr index
   * @default 0
   */
  get index(): number {
    return this[ENGINE].navigation.view.index;
  }

  set index(index: number | string | null | undefined) {
    this[SET_INDEX](index);
  }

  /** A function that gives the address of a slide's picture at a size in device pixels, for any image service. */
  get loader(): ImageLoader | undefined {
    return this.#loader;
  }

  set loader(loader: ImageLoader | null | undefined) {
    if (loader && typeof loader !== 'function') warn(this, 'loader must be a function.');
    const before = this.#loader;
    if (!loader && !before) return;
    this.#loader = typeof loader === 'function' ? loader : undefined;
    this.noteChange('loader', before);
    this[ENGINE].attributeChanged();
  }

  /** The children that count as slides. With `slide-count` or `items`, it lists only the slides that exist at the moment. */
  get slides(): readonly HTMLElement[] {
    const { slides } = this[ENGINE].navigation;
    const { revision } = this[ENGINE].arrangement.children;
    if (this.#slides?.revision !== revision || slides.isSparse)
      this.#slides = { revision, list: Object.freeze([...slides.existing]) };
    return this.#slides.list;
  }

  /** The slides that are wholly in view, in the order in which they are seen. */
  get visibleSlides(): readonly HTMLElement[] {
    const { view, slides } = this[ENGINE].navigation;
    return view.visible.map((index) => slides.get(index)!).filter((slide) => slide.parentNode);
  }

  /** The current page, from 0. */
  get page(): number {
    return this[ENGINE].navigation.view.page;
  }

  /** The number of pages. It is 1 when all slides fit, and 0 when there are none. */
  get pageCount(): number {
    return this[ENGINE].navigation.view.layout.pageCount;
  }

  /** Whether `previous()` would move. */
  get canPrevious(): boolean {
    return !isAtEnd(this[ENGINE].navigation.view, -1);
  }

  /** Whether `next()` would move. */
  get canNext(): boolean {
    return !isAtEnd(this[ENGINE].navigation.view, 1);
  }

  /** Where the view starts, counted in slides with a fraction. It keeps changing during a drag or a move. */
  get position(): number {
    const { track, navigation } = this[ENGINE];
    const { layout, scene } = navigation.view;
    return slidesPassed(layout, track.moving || track.grip ? track.scene : scene);
  }

  /** Whether the slider is playing. It stays true while the slider only waits, as under the mouse. */
  get playing(): boolean {
    return this[ENGINE].playing;
  }

  /** Goes to the next page. */
  next(): void {
    this[ENGINE].navigation.step(1, 'api');
  }

  /** Goes to the previous page. */
  previous(): void {
    this[ENGINE].navigation.step(-1, 'api');
  }

  /** Makes a slide current. An index past an end goes to that end. */
  goTo(index: number, options?: { animate?: boolean }): void {
    const target = this.#readNumber(index, 'goTo index');
    if (!isNaN(target)) this[ENGINE].navigation.goToSlide(target, 'api', { animate: options?.animate });
  }

  /** Goes to a page, counted from 0. A page past an end goes to that end. */
  goToPage(page: number, options?: { animate?: boolean }): void {
    const target = clamp(this.#readNumber(page, 'goToPage page'), 0, this.pageCount - 1);
    if (!isNaN(target)) this[ENGINE].navigation.goToPage(target, 'api', { animate: options?.animate });
  }

  /** Starts autoplay. If the slider had stopped on the last page, it starts from the first. */
  play(): void {
    this[ENGINE].play();
  }

  /** Stops autoplay until the next `play()`. */
  pause(): void {
    this[ENGINE].pause();
  }

  /** Makes autoplay or a ticker wait, and keeps the time that is left. It returns a function that ends this wait. */
  hold(): () => void {
    const name = Symbol();
    this[ENGINE].hold(name, true);
    return () => this[ENGINE].hold(name, false);
  }

  protected override render(): TemplateResult {
    return renderShell(this[ENGINE]);
  }

  #readNumber(value: unknown, name: string): number {
    const text = textOf(value);
    const number = Math.trunc(Number(text));
    if (isNaN(number)) warnUnreadable(this, name, text, 'a number');
    return number;
  }
}
