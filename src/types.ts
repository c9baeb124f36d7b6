// The types of every entry point. It has no code, so the lazy entry can offer them too.
import type { ImageSlider } from './elements/image-slider/image-slider.js';
import type { SliderPagination } from './elements/slider-pagination/slider-pagination.js';
// These name the values of `effect`, and the declarations keep only a bare import.
import './features/effects/manifest.js';
import './features/flat-effects/manifest.js';
import type { APIS } from './features/list.js';
import type { SliderEventMap } from './model/events.js';

export type { ImageSlider, SliderPagination };
export type { SliderButton } from './features/button/slider-button.js';
export type { SliderLightbox } from './features/page-lightbox/slider-lightbox.js';
export type { SliderProgress } from './features/progress/slider-progress.js';
export type { SliderSlide } from './features/slide/slider-slide.js';
export type { EffectOptions, Pose } from './model/effect.js';
export type { ItemKey, RenderItem, SlideItem } from './dom/items.js';
export type { ImageLoader } from './dom/presence.js';
export type {
  AutoplayDetail,
  BeforeChangeDetail,
  ChangeCause,
  ChangeDetail,
  DragDetail,
  ImageDetail,
  LayoutDetail,
  LightboxDetail,
  RangeDetail,
  RequestDetail,
  SettleDetail,
  SliderEventMap,
  StateDetail,
} from './model/events.js';

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

declare module './elements/image-slider/image-slider.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the features' members
  interface ImageSlider extends AllOf<InstanceType<(typeof APIS)[number]>> {}
}

declare global {
  interface HTMLElementTagNameMap {
    'image-slider': ImageSlider;
    'slider-pagination': SliderPagination;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what types the listeners
  interface GlobalEventHandlersEventMap extends SliderEventMap {}
}
