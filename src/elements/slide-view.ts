import { html, nothing, render } from 'lit';
import type { Presence } from '../dom/presence.js';
import { adoptStyles } from '../dom/styles.js';
import { warn } from '../dom/warn.js';
import { hostStyles, imageStyles } from './shared.styles.js';
import { type ImageSlide, SlideImage } from './slide-image.js';
import { styles } from './slider-slide.styles.js';

const LOOKS_LIKE_ADDRESS = /[./]/;

/** The shadow root and states of a `<slider-slide>`, made only when it first has a frame. */
export class SlideView {
  image?: SlideImage;
  #presence?: Presence;
  readonly #root: ShadowRoot;
  readonly #states: CustomStateSet;

  constructor(private readonly slide: ImageSlide) {
    this.#root = slide.attachShadow({ mode: 'open' });
    this.#states = slide.attachInternals().states;
    this.adoptStyles();
  }

  adoptStyles(): void {
    adoptStyles(this.#root, [hostStyles, imageStyles, styles]);
  }

  present(presence: Presence | undefined): void {
    const before = this.#presence;
    this.#presence = presence;
    const keys = ['current', 'visible', 'near', 'settings'] as const;
    if (keys.some((key) => before?.[key] !== presence?.[key])) this.update();
  }

  update(): void {
    const { slide } = this;
    if (this.#presence && (slide.src || slide.srcset)) {
      (this.image ??= new SlideImage(slide, () => this.#render())).update(this.#presence);
    } else {
      // Letting go of the image keeps memory flat in a long list.
      this.image?.stop();
      this.image = undefined;
    }
    this.#render();
  }

  readonly #render = (): void => {
    const { slide, image } = this;
    const { current, visible, near } = this.#presence ?? {};
    const status = image?.status;
    const states = { current, visible, near, loading: status === 'loading', error: status === 'error' };
    for (const [state, on] of Object.entries(states)) this.#states[on ? 'add' : 'delete'](state);

    const hasCaption = !!slide.querySelector(':scope > [slot=caption]');
    render(
      html`${image ? this.#renderImage(image) : nothing}<slot></slot
        ><slot name="caption" part="caption" ?hidden=${!hasCaption} @slotchange=${this.#render}></slot>`,
      this.#root,
    );
    const colour = image && CSS.supports('color', slide.placeholder) ? slide.placeholder : '';
    this.#root.querySelector<HTMLElement>('.picture')?.style.setProperty('--_colour', colour);
  };

  #renderImage({ element, status, blur }: SlideImage): unknown {
    const { placeholder, alt } = this.slide;
    const isColour = CSS.supports('color', placeholder);
    const isAddress = !isColour && LOOKS_LIKE_ADDRESS.test(placeholder);
    if (placeholder && !isColour && !isAddress && status === 'loading' && !blur) {
      warn(
        this.slide,
        `cannot use placeholder="${placeholder}". It takes a colour, an address, or blur with image-base.`,
      );
    }
    const preview = status !== 'idle' && status !== 'error' && (isAddress ? placeholder : blur);
    return html`
      <div class="picture ${status} ${placeholder && 'fades'}">
        ${preview ? html`<img class="preview" alt="" src=${preview} />` : nothing} ${element}
        ${status === 'error' ? html`<slot name="error">${alt}</slot>` : nothing}
      </div>
    `;
  }
}
