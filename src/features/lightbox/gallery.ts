import type { Picture } from './picture.js';

/** Either element that has a lightbox. */
export type LightboxHost = HTMLElementTagNameMap['image-slider' | 'slider-lightbox'];

/**
 * A list of pictures, which is all that the lightbox knows of a slider or of a page.
 * A *position* counts the pictures. The host's `index` may count slides that have none too.
 */
export interface Gallery {
  readonly host: LightboxHost;
  readonly count: number;
  /** That of the current picture. */
  readonly position: number;
  readonly wraps: boolean;
  /** Each picture has a place of its own on the page, as in an article or a grid. */
  readonly isSpread: boolean;
  /** Catches up with the page. Gives what stays the same for as long as the list does. */
  refresh(): unknown;
  /** A picture may be missing until its slide has been rendered. */
  pictureAt(position: number): Picture | undefined;
  /** What a picture is known by while the list changes around it. */
  keyAt(position: number): unknown;
  /** Gives -1 for a picture that has gone. */
  positionOf(key: unknown): number;
  indexAt(position: number): number;
  /** The index of the picture with this `id`, or -1. */
  indexOfId(id: string): number;
  /** Makes a picture current. An index past the end goes to the end. */
  goTo(index: number): void;
  /** Whether an element is a picture's link, or a button that stands in for one. */
  isWayIn(element: Element): boolean;
  /** `opener` had focus when the lightbox opened. */
  focusCurrent(opener?: Element): void;
}
