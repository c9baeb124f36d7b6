import { emit } from '../../dom/emit.js';
import { decode, hasLayout } from '../../dom/platform.js';
import type { Presence } from '../../dom/presence.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher, windowOf } from '../../dom/watchers.js';
import { sizedSource } from '../../dom/image-source.js';

/** Beyond this density, more pixels cost bytes and show nothing. */
const MAX_DENSITY = 3;
/** The foot of the ladder of widths. */
const BLUR_WIDTH = 32;

export interface ImageSlide extends HTMLElement {
  src: string;
  srcset: string;
  sizes: string;
  alt: string;
  placeholder: string;
}

/** The image behind a slide with `src`: what to ask for, when, and how that went. */
export class SlideImage {
  readonly element = document.createElement('img');
  status: 'idle' | 'loading' | 'loaded' | 'error' = 'idle';
  /** The address of the tiny rendition for `placeholder="blur"`. */
  blur?: string;
  #presence?: Presence;
  #watcher?: SizeWatcher;
  /** Stands for the picture asked for, whatever its size. */
  #picture = '';
  #request = '';
  #width = 0;

  constructor(
    private readonly slide: ImageSlide,
    private readonly onChange: () => void,
  ) {
    const { element } = this;
    element.setAttribute('part', 'image');
    element.addEventListener('error', () => this.#finish('error'));
    element.addEventListener('load', () => {
      const request = this.#request;
      const show = (): unknown => request === this.#request && this.#finish('loaded');
      decode(element).then(show, show);
    });
  }

  update(presence: Presence): void {
    const { slide, element } = this;
    const hasReturned = presence.visible && this.#presence?.visible === false;
    this.#presence = presence;
    if (hasReturned) this.#forgetFailure();
    element.alt = slide.alt;
    if (!slide.hasAttribute('alt')) warn(slide, `has an image with no alt. Describe it, or write alt="".`);
    if (!presence.near || !slide.isConnected) return this.stop();
    const { settings } = presence;
    const needsBox = slide.srcset ? !slide.sizes : settings?.loader || settings?.imageBase;
    // A new watcher reports once the box is known, in this same frame and without forcing a layout.
    this.stop();
    windowOf(slide).addEventListener('online', this.#tryAgain);
    if (!needsBox || !hasLayout) return this.#ask();
    this.#watcher = new SizeWatcher(slide, () => this.#ask());
    this.#watcher.watch([slide]);
  }

  stop(): void {
    this.#watcher?.stop();
    this.#watcher = undefined;
    windowOf(this.slide).removeEventListener('online', this.#tryAgain);
  }

  readonly #tryAgain = (): void => {
    this.#forgetFailure();
    this.#ask();
  };

  /** A picture that has failed is then asked for as a new one is. */
  #forgetFailure(): void {
    if (this.status !== 'error') return;
    this.#picture = '';
    this.#request = '';
  }

  #ask(): void {
    const { slide, element } = this;
    const { src, srcset, sizes } = slide;
    const { settings, urgent, visible, isLoose } = this.#presence!;
    const [width, height] = this.#watcher ? [slide.offsetWidth, slide.offsetHeight] : [0, 0];
    if (this.#watcher && !width) return;
    const contain = !!width && /contain|scale-down/.test(getComputedStyle(element).objectFit);
    const sourceAt = (boxWidth: number, boxHeight: number): string | undefined =>
      settings && width && !srcset
        ? sizedSource(slide, settings, src, { width: boxWidth, height: boxHeight, contain })
        : undefined;

    // The same picture is only ever asked for again at a larger size.
    const picture = [sourceAt(BLUR_WIDTH, BLUR_WIDTH) ?? src, srcset, sizes].join('\n');
    const isNew = picture !== this.#picture;
    const pixels = width * Math.min(windowOf(slide).devicePixelRatio, MAX_DENSITY);
    if (!isNew && pixels <= this.#width) return;
    this.#picture = picture;
    this.#width = pixels;

    const source = sourceAt(pixels, (pixels * height) / width) ?? src;
    const request = [source, srcset, srcset && (sizes || `${width}px`)];
    if (`${request}` === this.#request) return;
    this.#request = `${request}`;
    element.fetchPriority = urgent ? 'high' : visible ? 'auto' : 'low';
    // Outside a slider, nothing else knows whether the slide is near.
    element.loading = settings && !isLoose ? 'eager' : 'lazy';
    Object.assign(element, { sizes: request[2], srcset, src: source });
    if (!isNew && this.status === 'loaded') return;
    this.blur =
      slide.placeholder.toLowerCase() === 'blur'
        ? sourceAt(BLUR_WIDTH, (BLUR_WIDTH * height) / width)
        : undefined;
    this.status = 'loading';
    this.onChange();
  }

  #finish(status: 'loaded' | 'error'): void {
    const { element, slide } = this;
    if (this.status === 'loaded' && status === 'loaded') return;
    this.status = status;
    this.onChange();
    const detail = { src: element.currentSrc || element.src };
    emit(slide, status === 'error' ? 'slider-image-error' : 'slider-image-load', detail, { bubbles: true });
  }
}
