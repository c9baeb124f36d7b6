// How `<slider-lightbox>`, which the default script defines, finds the add-on that does its work.
import type { CSSResult } from 'lit';
import type { ChangeCause } from '../../model/events.js';

/** The arguments of `openLightbox()`, or false for `closeLightbox()`. */
export type LightboxCall = [index: unknown] | false;

export interface LightboxDriver {
  /** What goes into the shadow root, before the page's own content. */
  readonly nodes: Node[];
  start(): void;
  /** The element has been drawn. */
  follow(): void;
  take(call: LightboxCall): void;
  end(): void;
}

export type SetIndex = (index: number, cause: ChangeCause) => void;

/** Empty until the add-on has arrived. */
export const lightboxSeam: {
  styles?: CSSResult[];
  makeDriver?(host: HTMLElementTagNameMap['slider-lightbox'], setIndex: SetIndex): LightboxDriver;
} = {};
