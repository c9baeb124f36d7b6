import { Feature, type Slider } from '../../core/feature.js';
import type { Frame } from '../../core/frame.js';
import { create } from '../../dom/create.js';
import { keepClick } from '../../dom/ancestors.js';
import { activeElementOf, windowOf } from '../../dom/platform.js';
import { iconButton, moveToCorner } from './buttons.js';
import { indexInSight, REACH, withinReach } from './grid-reach.js';
import { pictureIn } from './slide-picture.js';

/** The button that opens a slide's picture: its own in a grid, and else the slider's one. */
export const expandButtonOf = ({ host, allAtOnce }: Slider, frame?: Frame): HTMLElement | null | undefined =>
  allAtOnce ? frame?.element.querySelector('.expand') : host.shadowRoot!.querySelector('.corner > .expand');

/** The way into the lightbox without a pointer: one button on a slider, and in a grid one for each picture within reach. */
export class ExpandButtons extends Feature {
  static override applies = ({ host }: Slider): boolean => host.lightbox;

  override readonly className = 'enlarges';
  readonly #button = this.#makeButton(() => this.host.index);
  readonly #corner = create('div', { className: 'corner' });
  #inGrid = new Map<Frame, HTMLButtonElement>();
  /** Whether a button that had focus is about to go, because a grid is becoming a slider or the reverse. */
  #owesFocus = false;
  /** The slides of a grid that last had focus, and that were last seen. */
  #focused = 0;
  #seen = 0;

  override start(): void {
    this.#corner.append(this.#button);
    this.listen(this.slider.frames.viewport, 'focusin', (event) => this.#followFocus(event));
    this.listen(windowOf(this.host), 'scroll', () => this.#followScroll(), { capture: true, passive: true });
    this.onEnd(() => this.#inGrid.forEach((button) => button.remove()));
  }

  override willDraw(): void {
    const { host, navigation, allAtOnce } = this.slider;
    const focused = activeElementOf(host.shadowRoot!);
    const [frame] = [...this.#inGrid].find(([, button]) => button === focused) ?? [];
    this.#owesFocus = allAtOnce ? focused === this.#button : !!frame;
    if (frame && this.#owesFocus)
      navigation.goToSlide(navigation.indexContaining(frame.slide), 'keyboard', { animate: false });
  }

  override renderAfter(): unknown {
    return this.slider.allAtOnce ? undefined : this.#corner;
  }

  override drawn(): void {
    const { host, frames, navigation } = this.slider;
    const hasPicture = navigation.view.visible.some((index) => pictureIn(host, navigation.slides.get(index)));
    Object.assign(this.#button, { ariaLabel: host.labelExpand, ariaDisabled: !hasPicture });
    this.#fillGrid();
    const frame = frames.byIndex.get(host.index);
    if (this.#owesFocus) (expandButtonOf(this.slider, frame) ?? pictureIn(host, frame?.slide)?.link)?.focus();
  }

  get #isLongGrid(): boolean {
    return this.slider.allAtOnce && this.slider.navigation.slides.length > REACH * 2;
  }

  #followFocus({ target }: Event): void {
    if (!this.#isLongGrid) return;
    const { frames, navigation } = this.slider;
    // The target is in a slide, or else it is a frame or a frame's button.
    const [framed] = [...frames.byIndex].find(([, { element }]) => element.contains(target as Node)) ?? [];
    this.#focused = framed ?? navigation.indexContaining(target as Node);
    this.#fillGrid();
  }

  #followScroll(): void {
    const index = this.#isLongGrid ? indexInSight(this.slider, windowOf(this.host).innerHeight) : this.#seen;
    if (Math.abs(index - this.#seen) < REACH / 2) return;
    this.#seen = index;
    this.#fillGrid();
  }

  #fillGrid(): void {
    const { host, frames, navigation, allAtOnce } = this.slider;
    const count = allAtOnce ? navigation.slides.length : 0;
    const unused = this.#inGrid;
    this.#inGrid = new Map();
    // A button that has focus stays, wherever its slide has been moved to.
    const [focused] = [...unused].find(([, button]) => button === activeElementOf(host.shadowRoot!)) ?? [];
    if (focused) this.#focused = navigation.indexContaining(focused.slide);
    for (const index of count ? withinReach(count, [host.index, this.#focused, this.#seen]) : []) {
      const frame = frames.byIndex.get(index);
      const picture = pictureIn(host, frame?.slide);
      // A link to the picture takes the keyboard there already.
      if (!frame || !picture || picture.link) continue;
      const button = unused.get(frame) ?? this.#makeGridButton(frame);
      const name = [host.labelExpand, picture.alt].filter(Boolean).join(', ');
      if (button.ariaLabel !== name) button.ariaLabel = name;
      if (!button.parentNode) frame.element.append(button);
      unused.delete(frame);
      this.#inGrid.set(frame, button);
    }
    for (const button of unused.values()) button.remove();
  }

  #makeButton(indexOf: () => number): HTMLButtonElement {
    const button = iconButton('expand', (event) => {
      keepClick(event);
      if (button.ariaDisabled !== 'true') this.host.openLightbox(indexOf());
    });
    button.setAttribute('part', 'expand');
    return button;
  }

  /** The button is seen only while it has focus, and goes to its picture then, wherever in the slide that is. */
  #makeGridButton(frame: Frame): HTMLButtonElement {
    const { host, navigation } = this.slider;
    const button = this.#makeButton(() => navigation.indexContaining(frame.slide));
    button.onfocus = () => moveToCorner(button, pictureIn(host, frame.slide)?.holder ?? frame.slide);
    return button;
  }
}
