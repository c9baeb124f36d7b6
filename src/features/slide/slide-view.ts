import { html, nothing, render } from 'lit';
import { requestEffect } from '../../core/effects.js';
import { create } from '../../dom/create.js';
import { animationsOf, internalsOf, supports } from '../../dom/platform.js';
import type { Presence } from '../../dom/presence.js';
import { adoptStyles } from '../../dom/styles.js';
import { warn } from '../../dom/warn.js';
import { hostStyles, imageStyles } from '../../elements/shared/styles.js';
import { type ImageSlide, SlideImage } from './slide-image.js';
import { styles } from './styles.js';

const LOOKS_LIKE_ADDRESS = /[./]/;

/** The shadow root and states of a `<slider-slide>`, made only when it first has a frame. */
export class SlideView {
  image?: SlideImage;
  #presence?: Presence;
  #picture?: HTMLElement;
  readonly #root: ShadowRoot;
  readonly states: CustomStateSet;

  constructor(private readonly slide: ImageSlide) {
    this.#root = slide.attachShadow({ mode: 'open' });
    this.states = internalsOf(slide).states;
    this.states.add('drawn');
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
    if (this.#presence?.settings) requestEffect(slide);
    if (this.#presence && (slide.src || slide.srcset)) {
      this.image ??= new SlideImage(slide, () => this.#render());
      this.image.update(this.#presence);
    } else {
      this.image?.stop();
      this.image = undefined;
    }
    this.#render();
  }

  #render(): void {
    const { image } = this;
    const { current, visible, near } = this.#presence ?? {};
    const status = image?.status;
    const states = { current, visible, near, loading: status === 'loading', error: status === 'error' };
    const isFirstDraw = !this.#root.firstChild;
    // A slide that has lost its frame lets go of all its nodes, which keeps memory flat in a long list.
    if (!this.#presence) this.#root.replaceChildren();
    else if (isFirstDraw) this.#addSlots();
    // Asking has the browser style the content without the states, which gives a transition of the page's its start.
    if (isFirstDraw && current && this.slide.firstElementChild) animationsOf(this.slide);
    for (const [state, on] of Object.entries(states)) this.states[on ? 'add' : 'delete'](state);
    if (image) return this.#renderPicture(image);
    this.#picture?.remove();
    this.#picture = undefined;
  }

  // Without a template, so that the slots can be dropped and made again as the frame comes and goes.
  #addSlots(): void {
    const caption = create('slot', { name: 'caption' });
    caption.setAttribute('part', 'caption');
    caption.hidden = !this.slide.querySelector(':scope > [slot=caption]');
    caption.onslotchange = () => (caption.hidden = !caption.assignedNodes().length);
    this.#root.append(create('slot'), caption);
  }

  #renderPicture({ element, status, blur }: SlideImage): void {
    const { placeholder, alt } = this.slide;
    const isColour = supports('color', placeholder);
    const isAddress = !isColour && LOOKS_LIKE_ADDRESS.test(placeholder);
    if (placeholder && !isColour && !isAddress && status === 'loading' && !blur) {
      warn(
        this.slide,
        `cannot use placeholder="${placeholder}". It takes a colour, an address, or blur with image-base.`,
      );
    }
    if (!this.#picture) {
      this.#picture = create('div');
      this.#root.prepend(this.#picture);
    }
    this.#picture.className = `picture ${status} ${placeholder && 'fades'}`;
    this.#picture.style.setProperty('--_slider-colour', isColour ? placeholder : '');
    const preview = status !== 'idle' && status !== 'error' && (isAddress ? placeholder : blur);
    render(
      [
        preview ? html`<img class="preview" alt="" src=${preview} />` : nothing,
        element,
        status === 'error' ? html`<slot name="error">${alt}</slot>` : nothing,
      ],
      this.#picture,
    );
  }
}
