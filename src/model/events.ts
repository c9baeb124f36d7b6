export type ChangeCause =
  | 'arrow'
  | 'pagination'
  | 'keyboard'
  | 'swipe'
  | 'slide'
  | 'autoplay'
  | 'api'
  | 'slides'
  | 'sync'
  | 'lightbox';

export const isByVisitor = (cause: ChangeCause): boolean =>
  ['arrow', 'pagination', 'keyboard', 'swipe', 'slide'].includes(cause);

export interface BeforeChangeDetail {
  /** The index of the slide that becomes current. */
  index: number;
  /** The index of the slide that was current before. */
  previousIndex: number;
  /** What moves the slider. The causes `slides`, `sync` and `lightbox` come only with `slider-change`. */
  cause: ChangeCause;
}

export interface ChangeDetail extends BeforeChangeDetail {
  /** The page that is now current, from 0. */
  page: number;
}

export interface SettleDetail {
  /** The index of the current slide. */
  index: number;
  /** The current page, from 0. */
  page: number;
}

export interface DragDetail {
  /** Where the view starts, counted in slides with a fraction, as the slider's `position`. */
  position: number;
}

export interface LayoutDetail {
  /** How many slides are in view. With `columns="auto"`, it is how many the first page shows whole. */
  columns: number;
  /** The number of pages. */
  pageCount: number;
  /** The number of slides. */
  slideCount: number;
}

export interface StateDetail {
  /** The index of the current slide. */
  readonly index: number;
  /** The current page, from 0. */
  readonly page: number;
  /** The number of pages. */
  readonly pageCount: number;
  /** The number of slides. */
  readonly slideCount: number;
  /** Whether `previous()` would move. */
  readonly canPrevious: boolean;
  /** Whether `next()` would move. */
  readonly canNext: boolean;
  /** Whether the slider is playing. */
  readonly playing: boolean;
}

export interface RangeDetail {
  /** The indexes of the slides that are needed, in the order in which they are seen. */
  indexes: readonly number[];
}

export interface LightboxDetail {
  /** `true` when the lightbox has opened, and `false` when it has closed. */
  open: boolean;
  /** The index of the current slide or picture. */
  index: number;
}

export interface AutoplayDetail {
  /** `running` while time passes, `held` while autoplay waits, as under the mouse, and `stopped` when it is not playing. */
  state: 'running' | 'held' | 'stopped';
  /** The page's whole interval, or the length of the clip that times it, in ms. */
  duration: number;
  /** How much of `duration` has passed, in ms. */
  elapsed: number;
}

/** The slider does not fire this event. A control of your own dispatches it on the slider, to ask for something. */
export interface RequestDetail {
  /** The page to go to, as if the visitor had chosen it. A page past an end wraps round if the slider does. */
  page?: number;
  /** The slide to go to, as if the visitor had chosen it. */
  index?: number;
  /** A function that is called at once with the state of autoplay, for a control that is added while the slider plays. */
  onClock?: (clock: AutoplayDetail) => void;
}

export interface ImageDetail {
  /** The address of the image. */
  src: string;
}

export interface SliderEventMap {
  'slider-before-change': CustomEvent<BeforeChangeDetail>;
  'slider-change': CustomEvent<ChangeDetail>;
  'slider-settle': CustomEvent<SettleDetail>;
  'slider-drag': CustomEvent<DragDetail>;
  'slider-layout': CustomEvent<LayoutDetail>;
  'slider-state': CustomEvent<StateDetail>;
  'slider-range': CustomEvent<RangeDetail>;
  'slider-lightbox': CustomEvent<LightboxDetail>;
  'slider-autoplay': CustomEvent<AutoplayDetail>;
  'slider-request': CustomEvent<RequestDetail>;
  'slider-image-load': CustomEvent<ImageDetail>;
  'slider-image-error': CustomEvent<ImageDetail>;
}
