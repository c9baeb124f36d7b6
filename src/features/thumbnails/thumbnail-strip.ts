import { html, type LitElement } from 'lit';
import type { Host } from '../../core/feature.js';
import { emit } from '../../dom/emit.js';
import { isDisplayed, windowOf } from '../../dom/platform.js';
import { picturesOf } from '../../dom/shown-picture.js';
import { altOf, labelOf, summaryOf } from '../../dom/slides.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { labelFor } from '../../dom/wording.js';
import type { ButtonState } from '../../elements/slider-pagination/button.js';
import { type Face, hasVideo, slidesOf } from '../../elements/slider-pagination/faces.js';
import type { StripState } from '../../elements/slider-pagination/strip.js';
import { modulo } from '../../model/numbers.js';
import { ContentStrip } from './content-strip.js';
import { ownLabelOf } from './own-label.js';
import { styles } from './styles.js';
import {
  type Box,
  boxOf,
  noteOutcome,
  type Picture,
  pictureOf,
  retryThumbnails,
  showPicture,
} from './thumbnail.js';

type ThumbnailFace = Face & { picture?: Picture };

/** A button for each slide, with its picture. */
export class ThumbnailStrip extends ContentStrip<ThumbnailFace> {
  override readonly styles = styles;
  readonly #pictures = new WeakMap<Element, Picture>();
  #box?: Box;
  /** The pictures that have a rival in their slide, and whether each was displayed. A theme may swap them. */
  readonly #rivals = new Map<Element, boolean>();
  readonly #watcher = new SizeWatcher(this.host, () => this.#followRivals());

  constructor(host: LitElement, slider: Host) {
    super(host, slider);
    this.listen(windowOf(host), 'online', () => retryThumbnails(host.renderRoot));
    this.onEnd(() => this.#watcher.stop());
  }

  override get current(): number {
    return this.slider.index;
  }

  override get count(): number {
    return slidesOf(this.slider).length;
  }

  override choose(at: number): void {
    const { slider } = this;
    const index = slider.wrap || slider.rewind ? modulo(at, this.count) : at;
    if (slidesOf(slider).get(index)) emit(slider, 'slider-request', { index });
  }

  override invalidate(): void {
    super.invalidate();
    this.#box = undefined;
    this.#rivals.clear();
  }

  override rendered(state: StripState): HTMLElement | undefined {
    this.#showPictures();
    this.#watcher.watch(this.#rivals.keys());
    const centred = super.rendered(state);
    if (centred) retryThumbnails(centred);
    return centred;
  }

  protected override faceAt(index: number, count: number): ThumbnailFace {
    const { slider } = this;
    const slide = slidesOf(slider).get(index)!;
    const place = labelFor(slider, slider.labelSlide, index, count);
    const picture = pictureOf(slide);
    const label = ownLabelOf(slide);
    const all = picturesOf(slide);
    if (all[1]) for (const each of all) this.#rivals.set(each, isDisplayed(each));
    return {
      picture,
      text: picture ? undefined : (label ?? labelFor(slider, '{index}', index, count)),
      name:
        (picture ? labelOf(slide) : label) ||
        [altOf(slide) || summaryOf(slide), place].filter(Boolean).join(', '),
      isVideo: hasVideo(slide),
    };
  }

  /** The picture gets its address once it has a size. */
  protected override renderContent({ face }: ButtonState<ThumbnailFace>): unknown {
    if (!face.picture) return html`<span class="words" dir="auto">${face.text}</span>`;
    return html`<img
      part="thumbnail"
      loading="lazy"
      alt=""
      draggable="false"
      @load=${noteOutcome}
      @error=${noteOutcome}
    />`;
  }

  #followRivals(): void {
    if ([...this.#rivals].every(([picture, wasDisplayed]) => isDisplayed(picture) === wasDisplayed)) return;
    this.invalidate();
    this.host.requestUpdate();
  }

  #showPictures(): void {
    const { elements } = this;
    for (const [place, { face }] of this.buttons.entries()) {
      const image = elements[place]?.firstElementChild as HTMLElement | null;
      if (!image || !face.picture || this.#pictures.get(image) === face.picture) continue;
      this.#box ??= boxOf(image);
      this.#pictures.set(image, face.picture);
      showPicture(image, this.slider, face.picture, this.#box);
    }
  }
}
