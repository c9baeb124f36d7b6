import { focusIn } from '../../dom/focus.js';
import { scrollIntoView, windowOf } from '../../dom/platform.js';
import type { Gallery } from './gallery.js';

/** How the lightbox was opened: on a picture, by a script or a button, by a link, or by the page's address. */
export type Way = 'picture' | 'call' | 'link' | 'address';

/** A picture is in view with this share of it, or of the window, showing it. */
const IN_VIEW = 0.6;

/** Where the page and the focus go when the lightbox closes. */
export class PageReturn {
  readonly #opener?: Element;
  /** Whether the visitor came by a control of the page's own, to which the browser gives focus back. */
  readonly #isFromOutside: boolean;
  readonly #startIndex: number;

  constructor(
    private readonly gallery: Gallery,
    private readonly way: Way,
  ) {
    const page = gallery.host.ownerDocument;
    const focused = focusIn(page);
    this.#opener = focused && focused !== page.body ? focused : undefined;
    this.#isFromOutside = way !== 'picture' && !!this.#opener && !gallery.isWayIn(this.#opener);
    this.#startIndex = gallery.host.index;
  }

  /** Scrolls to the current picture, if the visitor has gone on to it or has never been elsewhere. */
  reveal(): void {
    const { gallery } = this;
    const hasMoved = gallery.host.index !== this.#startIndex;
    const isWanted = this.#isFromOutside
      ? gallery.isSpread && hasMoved
      : gallery.isSpread || this.way === 'address';
    const holder = isWanted && gallery.count ? gallery.pictureAt(gallery.position)?.holder : undefined;
    if (!holder) return;
    const { top, bottom, height } = holder.getBoundingClientRect();
    const { innerHeight } = windowOf(holder);
    const isInView =
      Math.min(bottom, innerHeight) - Math.max(top, 0) >= Math.min(height, innerHeight) * IN_VIEW;
    if (isInView && !hasMoved) return;
    // The nearest edge also serves for a picture that is out of sight in a box that scrolls.
    scrollIntoView(holder, {
      block: isInView ? 'nearest' : 'center',
      inline: 'nearest',
      behavior: 'instant',
    });
  }

  /** To be called once the dialog has closed. */
  focus(): void {
    const { gallery, way } = this;
    const isBack = this.#isFromOutside && focusIn(gallery.host.ownerDocument) === this.#opener;
    const hasPlace = this.#opener || way !== 'call' || gallery.isSpread;
    if (!isBack && hasPlace && gallery.count) gallery.focusCurrent(this.#opener);
  }
}
