import { button } from '../../core/button.js';
import { Feature, type Slider } from '../../core/feature.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { isAtEnd } from '../../model/ends.js';
import { hasRowBelow, holdsPicture } from './side.js';
import { styles } from './styles.js';

/** What the controls in the corners take of the slides' height, above and below an arrow. */
const CORNERS_PX = 88;

/** The previous and next buttons. */
export class Arrows extends Feature {
  static override styles = styles;
  static override applies = ({ host, moves, mode, arrangement }: Slider): boolean =>
    moves && mode === 'paged' && arrangement.atWidth(host.arrows) !== 'none';

  #hasPicture = false;
  /** Whether the slides are so low that the other controls on them must stand beside the arrows. */
  #isLow = false;
  #watcher?: SizeWatcher;

  override get className(): string {
    const { host, arrangement } = this.slider;
    return `arrows-${this.#side}${this.#isLow ? ' low' : ''}${arrangement.atWidth(host.arrows) === 'hover' ? ' hover' : ''}`;
  }

  get #side(): string {
    const side = this.slider.arrangement.atWidth(this.host.arrowsSide) ?? 'auto';
    if (side !== 'auto') return side;
    return this.#hasPicture ? 'inside' : hasRowBelow(this.slider) ? 'bottom' : 'outside';
  }

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#measure());
    this.#watcher = watcher;
    this.onEnd(() => watcher.stop());
  }

  /** Slides from data come and go as the visitor moves, and the arrows must not move with them. */
  override willDraw(): void {
    this.#hasPicture =
      (this.#hasPicture && this.slider.navigation.slides.isSparse) || holdsPicture(this.slider);
  }

  override renderBefore(): unknown {
    return this.#arrow(-1, 'previous', this.host.labelPrevious);
  }

  override renderAfter(): unknown {
    return this.#arrow(1, 'next', this.host.labelNext);
  }

  override drawn(): void {
    const { host, arrangement, frames, connected } = this.slider;
    // Most sliders have nothing on their slides that an arrow could meet.
    const mayMeet = host.overlay || arrangement.axis.vertical || arrangement.children.others.size;
    if (connected) this.#watcher!.watch(mayMeet ? [frames.viewport] : []);
    // A page may hide an arrow at its end. One that is in use must still take the next click or key.
    for (const arrow of host.shadowRoot!.querySelectorAll('[part~=disabled]:is(:focus,:hover)'))
      if (getComputedStyle(arrow).visibility === 'hidden') arrow.setAttribute('data-hidden', '');
  }

  #measure(): void {
    const arrow = this.host.shadowRoot!.querySelector<HTMLElement>('.slider > .next');
    const height = this.slider.frames.viewport.offsetHeight;
    const stacked = this.slider.arrangement.axis.vertical ? 2 : 1;
    const isLow = !!height && height < stacked * (arrow?.offsetHeight ?? 0) + CORNERS_PX;
    if (isLow !== this.#isLow) this.host.requestUpdate();
    this.#isLow = isLow;
  }

  #arrow(direction: number, name: string, label: string): unknown {
    const { navigation } = this.slider;
    const disabled = isAtEnd(navigation.view, direction);
    return button(disabled ? `${name} disabled` : name, name, label, disabled, () =>
      navigation.step(direction, 'arrow'),
    );
  }
}
