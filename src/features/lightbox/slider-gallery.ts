import type { Host, Slider } from '../../core/feature.js';
import { findIn } from '../../dom/slides.js';
import { expandButtonOf } from './expand-buttons.js';
import type { Gallery } from './gallery.js';
import type { Picture } from './picture.js';
import { hasPicture, pictureIn } from './slide-picture.js';

/** The pictures of a slider's slides. */
export class SliderGallery implements Gallery {
  readonly host: Host;
  /** The slides that have pictures. In a sparse list, all are taken to have one. */
  #indexes?: number[];
  #revision = -1;

  constructor(private readonly slider: Slider) {
    this.host = slider.host;
  }

  get count(): number {
    return (this.#indexes ?? this.slider.navigation.slides).length;
  }

  /** That of the current slide, or of the next that has a picture. */
  get position(): number {
    const { index } = this.host;
    const found = this.#indexes?.findIndex((other) => other >= index) ?? index;
    return found < 0 ? this.count - 1 : found;
  }

  get wraps(): boolean {
    return this.host.wrap || this.host.rewind;
  }

  get isSpread(): boolean {
    return this.slider.allAtOnce;
  }

  refresh(): unknown {
    const { slides } = this.slider.navigation;
    const { revision } = this.slider.arrangement.children;
    if (revision !== this.#revision) {
      this.#indexes = slides.isSparse
        ? undefined
        : slides.existing.flatMap((slide, index) => (hasPicture(this.host, slide) ? index : []));
    }
    this.#revision = revision;
    return revision;
  }

  /** A slide may have gained or lost its picture with no change to the list. */
  forget(): void {
    this.#revision = -1;
  }

  pictureAt(position: number): Picture | undefined {
    return pictureIn(this.host, this.slider.navigation.slides.get(this.indexAt(position)));
  }

  keyAt(position: number): unknown {
    return this.slider.navigation.slides.identityAt(this.indexAt(position));
  }

  positionOf(key: unknown): number {
    const index = this.slider.navigation.slides.indexOfIdentity(key);
    return this.#indexes?.indexOf(index) ?? index;
  }

  indexAt(position: number): number {
    return this.#indexes?.[position] ?? position;
  }

  indexOfId(id: string): number {
    const { navigation } = this.slider;
    const slide = navigation.slides.existing.find((each) =>
      findIn(each, '[id]').some((one) => one.id === id),
    );
    return navigation.indexContaining(slide ?? null);
  }

  goTo(index: number): void {
    const { navigation } = this.slider;
    const last = navigation.slides.length - 1;
    navigation.goToSlide(Math.min(index, last), 'lightbox', { animate: false, cancelable: false });
  }

  isWayIn(element: Element): boolean {
    const { navigation } = this.slider;
    const slide = navigation.slides.get(navigation.indexContaining(element));
    const isOwnButton = element.getRootNode() === this.host.shadowRoot && element.matches('.expand');
    return isOwnButton || element === pictureIn(this.host, slide)?.link;
  }

  focusCurrent(opener?: Element): void {
    const { frames, navigation } = this.slider;
    const frame = frames.byIndex.get(this.host.index);
    // A slide's own focus ring goes round all that are in view.
    const wantsButton = navigation.view.visible.length > 1 || opener?.matches('.expand');
    const button = wantsButton ? expandButtonOf(this.slider, frame) : undefined;
    (this.pictureAt(this.position)?.link ?? button ?? frame?.element)?.focus({ preventScroll: true });
  }
}
