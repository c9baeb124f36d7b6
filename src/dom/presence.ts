/** Gives the address of an image at a size in device pixels. */
export type ImageLoader = (image: { src: string; width: number; height: number }) => string;

/** A slider's settings for the images of its slides. */
export interface ImageSettings {
  imageBase: string;
  transformation: string;
  crop: string;
  gravity: string;
  quality: string;
  loader: ImageLoader | undefined;
}

/** What a slider tells a `<slider-slide>` that has a frame. */
export interface Presence {
  current: boolean;
  visible: boolean;
  /** Whether its images should load. */
  near: boolean;
  /** Whether its image is the one that the visitor is waiting for. */
  urgent: boolean;
  /** Missing for a slide outside any slider. */
  settings?: ImageSettings;
  /** The slider has stayed a scroller, and so does not say which slides are near. */
  isLoose?: boolean;
}

// Symbols keep the talk between slider and slide out of the public interface.
export const PRESENT = Symbol();
export const IMAGE_PENDING = Symbol();
export const STATES = Symbol();

export interface Presentable extends HTMLElement {
  interval?: number | 'media';
  embed?: string;
  effect?: string;
  /** `undefined` says that the slide has lost its frame. */
  [PRESENT]?(presence: Presence | undefined): void;
  /** Whether it has an image of its own that has neither loaded nor failed. */
  [IMAGE_PENDING]?(): boolean;
  readonly [STATES]?: CustomStateSet;
}
