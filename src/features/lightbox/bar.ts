import { create } from '../../dom/create.js';
import { labelFor } from '../../dom/wording.js';
import { iconButton } from './buttons.js';
import type { Gallery } from './gallery.js';

/** The lightbox's top row: the counter, the page's own actions, the tools' buttons and the close button. */
export class Bar {
  readonly element = create('div', { className: 'bar' });
  readonly #counter = create('span', { ariaHidden: 'true' });
  readonly #closer: HTMLButtonElement;

  constructor(
    private readonly gallery: Gallery,
    toolButtons: HTMLButtonElement[],
    close: () => void,
  ) {
    const buttons = create('div', { className: 'tools' });
    this.#closer = iconButton('close', close);
    this.#closer.setAttribute('part', 'lightbox-close');
    this.#counter.setAttribute('part', 'lightbox-counter');
    this.element.setAttribute('part', 'lightbox-bar');
    buttons.append(...toolButtons, this.#closer);
    const controls = create('div', { className: 'bar-end' });
    controls.append(create('slot', { name: 'lightbox-actions' }), buttons);
    this.element.append(this.#counter, controls);
  }

  update(): void {
    const { host, position, count } = this.gallery;
    const counted = count > 1 ? labelFor(host, host.labelFraction, position, count) : '';
    if (this.#counter.textContent !== counted) this.#counter.textContent = counted;
    this.#closer.ariaLabel = host.labelClose;
  }
}
