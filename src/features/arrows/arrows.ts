import { button } from '../../core/button.js';
import { Feature, type Slider } from '../../core/feature.js';
import { activeElementOf } from '../../dom/platform.js';
import { isAtEnd } from '../../model/ends.js';
import { styles } from './styles.js';

/** The previous and next buttons. */
export class Arrows extends Feature {
  static override styles = styles;
  static override applies = ({ host, moves, mode, arrangement }: Slider): boolean =>
    moves && mode === 'paged' && arrangement.atWidth(host.arrows) !== 'none';

  override get className(): string | false {
    return this.slider.arrangement.atWidth(this.host.arrows) === 'hover' && 'hover';
  }

  override renderBefore(): unknown {
    return this.#arrow(-1, 'previous', this.host.labelPrevious);
  }

  override renderAfter(): unknown {
    return this.#arrow(1, 'next', this.host.labelNext);
  }

  /** A page may hide an arrow at its end, and the browser would then drop its focus. */
  override drawn(): void {
    const { frames, navigation } = this.slider;
    const focused = activeElementOf(this.host.shadowRoot!);
    if (focused?.matches('[part~=disabled]') && getComputedStyle(focused).visibility === 'hidden')
      frames.byIndex.get(navigation.view.index)?.element.focus({ preventScroll: true });
  }

  #arrow(direction: number, name: string, label: string): unknown {
    const { navigation } = this.slider;
    const disabled = isAtEnd(navigation.view, direction);
    return button(disabled ? `${name} disabled` : name, name, label, disabled, () =>
      navigation.step(direction, 'arrow'),
    );
  }
}
