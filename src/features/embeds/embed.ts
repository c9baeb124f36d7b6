import { create } from '../../dom/create.js';
import { embedFrame } from '../../dom/embed-frame.js';
import { keepClick } from '../../dom/ancestors.js';
import { activeElementOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { summaryOf } from '../../dom/slides.js';
import { addStyles } from '../../dom/styles.js';
import { isVideoSiteAddress } from '../../model/embed-address.js';
import { styles } from './styles.js';
import { watchSurroundings } from './surroundings.js';

/** The play button in one slide's shadow root, and the frame that takes its place. */
export class Embed {
  readonly #root: ShadowRoot;
  readonly #button = create('button', { type: 'button' });
  readonly #whileOpen = new Scope();
  #frame?: HTMLIFrameElement;
  #label = '';

  constructor(
    private readonly slide: HTMLElement,
    readonly address: string,
    private readonly onToggle: () => void,
  ) {
    this.#root = slide.shadowRoot!;
    addStyles(this.#root, styles);
    this.#button.setAttribute('part', 'embed-play');
    this.#button.addEventListener('click', (click) => {
      keepClick(click);
      this.#open();
    });
  }

  get isOpen(): boolean {
    return !!this.#frame;
  }

  get hasFocus(): boolean {
    return activeElementOf(this.#root) === this.#frame;
  }

  draw(label: string): void {
    this.#label = label;
    this.#button.setAttribute('aria-label', [label, summaryOf(this.slide)].filter(Boolean).join(', '));
    if (!this.#button.parentNode) this.#root.append(this.#button);
  }

  close(): void {
    this.#whileOpen.end();
    this.#frame?.remove();
    this.#frame = undefined;
    this.#button.hidden = false;
  }

  remove(): void {
    this.close();
    this.#button.remove();
  }

  #open(): void {
    if (this.#frame) return;
    const frame = embedFrame(this.address, summaryOf(this.slide) || this.#label);
    frame.classList.toggle('video', isVideoSiteAddress(this.address));
    this.#frame = frame;
    this.#root.append(frame);
    frame.focus({ preventScroll: true });
    this.#button.hidden = true;
    watchSurroundings(this.slide, this.#whileOpen, () => {
      this.close();
      this.onToggle();
    });
    this.onToggle();
  }
}
