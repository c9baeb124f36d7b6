import { CROP_MODES, type CropMode } from '../../cloudinary/crop-modes.js';
import { requestFeaturesFor } from '../../core/loader.js';
import { effectName } from '../../core/effects.js';
import { adoptEarlyProperties, attributesOf, checkAttribute, reflected } from '../../dom/attributes.js';
import { IMAGE_PENDING, type Presence, PRESENT, STATES } from '../../dom/presence.js';
import type { SlideEffectName } from '../../model/effect.js';
import {
  address,
  gravity,
  oneOf,
  pageAddress,
  quality,
  reference,
  slideInterval,
  words,
} from '../../model/values.js';
import { SlideView } from './slide-view.js';

/** A server has no `HTMLElement`, and importing this there must be harmless. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

const ALONE: Presence = { current: false, visible: true, near: true, urgent: false };

/**
 * A slide. With `src`, it shows an image behind its children.
 *
 * @tag slider-slide
 *
 * @slot - The content.
 * @slot caption - A caption, which lies along the foot of the slide on a dark gradient.
 * @slot error - A message that shows instead of the alt text when the image fails.
 *
 * @fires {CustomEvent<ImageDetail>} slider-image-load - An image has loaded. The event bubbles. `detail`: `src`.
 * @fires {CustomEvent<ImageDetail>} slider-image-error - An image has failed to load. The event bubbles. `detail`: `src`.
 *
 * @csspart image - The image of `src`.
 * @csspart caption - The box of the caption.
 * @csspart embed-play - The button that plays `embed`.
 *
 * @cssstate current - The slide is the one at `index`.
 * @cssstate visible - The slide is wholly in view.
 * @cssstate near - The slide is in view or within `preload` pages, so its images load.
 * @cssstate loading - The image of `src` is loading.
 * @cssstate error - The image of `src` has failed to load.
 */
export class SliderSlide extends Base {
  /** @internal */
  static get observedAttributes(): string[] {
    return attributesOf(this.prototype).map(({ name }) => name);
  }

  /** An image address or, with the slider's `image-base`, a public ID. */
  @reflected(address, '') declare src: string;

  /** As on `<img>`. It is used as written, whatever `image-base` says. */
  @reflected(address, '') declare srcset: string;

  /** As on `<img>`. Without it, the slide's measured width is used. */
  @reflected(reference, '') declare sizes: string;

  /** The text alternative of the image. Leave it empty for decoration. */
  @reflected(words, '') declare alt: string;

  /** What shows until the image has loaded: a colour, an image address, or `blur` with `image-base` or `loader`. */
  @reflected(address, '') declare placeholder: string;

  /** The image for `pagination="thumbnails"`. */
  @reflected(address, '') declare thumbnail: string;

  /** The large picture, or a video file, for `lightbox` and `zoomable`. On other elements, write `data-full`. */
  @reflected(address, '') declare full: string;

  /** A YouTube or Vimeo video, or any other page, which loads in a frame when the visitor presses play. Needs the `embeds` add-on. */
  @reflected(pageAddress, '') declare embed: string;

  /** Names the slide for screen readers, instead of "2 of 7". With `pagination="labels"`, it is also the text of the slide's tab. */
  @reflected(words, '') declare label: string;

  /** How long autoplay shows this slide, in milliseconds, instead of the slider's `interval`. With `media`, it stays as long as its video or audio plays. */
  @reflected<number | 'media' | undefined>(slideInterval, undefined) declare interval?: number | 'media';

  /** How this slide arrives, where one slide shows at a time. */
  @reflected<string | undefined>(effectName(true), undefined)
  declare effect?: SlideEffectName;

  /** Replaces the slider's `transformation` for this slide. */
  @reflected(reference, '') declare transformation: string;

  /** Replaces the slider's `crop` for this slide. */
  @reflected<string | undefined>(oneOf(CROP_MODES), undefined) declare crop?: CropMode;

  /** Replaces the slider's `gravity` for this slide. */
  @reflected(gravity, '') declare gravity: string;

  /** Replaces the slider's `quality` for this slide. */
  @reflected(quality, '') declare quality: string;

  // Not a LitElement, and one field only: thousands of slides that have no frame should cost next to nothing.
  #view?: SlideView;

  /** @internal */
  connectedCallback(): void {
    adoptEarlyProperties(this);
    if (this.closest('image-slider')) this.#view?.update();
    else this[PRESENT](ALONE);
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#view?.image?.stop();
  }

  /** @internal */
  adoptedCallback(): void {
    this.#view?.adoptStyles();
  }

  /** @internal */
  attributeChangedCallback(name: string): void {
    checkAttribute(this, name);
    // Later, so that a `src` and an `alt` that are set in turn are taken together.
    if (this.#view) queueMicrotask(() => this.#view!.update());
  }

  /** @internal */
  [PRESENT](presence: Presence | undefined): void {
    this.#view ??= new SlideView(this);
    this.#view.present(presence);
    // The slide asks for itself, so that no slider has to search all its slides at each move.
    if (presence?.settings) requestFeaturesFor(this, 'slider-slide');
  }

  /** @internal */
  get [STATES](): CustomStateSet | undefined {
    return this.#view?.states;
  }

  /** @internal */
  [IMAGE_PENDING](): boolean {
    return !!(this.src || this.srcset) && !/loaded|error/.test(this.#view?.image?.status ?? '');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'slider-slide': SliderSlide;
  }
}
