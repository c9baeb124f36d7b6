import { EmbedPlayer } from '../../dom/embed-player.js';
import { activeElementOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { addStyles } from '../../dom/styles.js';
import { styles } from './styles.js';
import { watchSurroundings } from './surroundings.js';

/** The player in one slide's shadow root. It closes when the slide can no longer be seen. */
export class Embed extends EmbedPlayer {
  readonly #whileOpen = new Scope();

  constructor(
    private readonly slide: HTMLElement,
    address: string,
    onToggle: () => void,
  ) {
    super(address, slide.shadowRoot!, () => {
      watchSurroundings(slide, this.#whileOpen, () => {
        this.close();
        onToggle();
      });
      onToggle();
    });
    addStyles(slide.shadowRoot!, styles);
  }

  get hasFocus(): boolean {
    return activeElementOf(this.slide.shadowRoot!) === this.frame;
  }

  override close(): void {
    this.#whileOpen.end();
    super.close();
  }

  remove(): void {
    this.close();
    this.button.remove();
  }
}
