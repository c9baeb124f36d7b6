import { liveSliders } from '../../core/registry.js';
import { ElementList, type SlideList } from '../../core/slide-list.js';
import { findIn } from '../../dom/slides.js';
import type { ImageSlider } from '../image-slider/image-slider.js';

/** What a button shows and is called, whether or not it is current. */
export interface Face {
  text?: string;
  /** For a screen reader, where the text does not serve. */
  name?: string;
  isVideo: boolean;
}

/** All of them, where `slides` has only those that exist. */
export const slidesOf = (slider: ImageSlider): SlideList =>
  liveSliders.get(slider)?.navigation.slides ?? new ElementList([...slider.slides]);

/** The slide that leads a page. */
export const indexOfPage = (slider: ImageSlider, page: number): number =>
  liveSliders.get(slider)?.navigation.view.layout.placeOf(page) ?? page;

/** A player component is known by its poster, even before it is defined. A template may leave an address empty. */
const VIDEOS = 'video,[poster]:not([poster=""]),[embed]:not([embed=""]),[data-embed]:not([data-embed=""])';

export const hasVideo = (slide?: HTMLElement): boolean => !!slide && findIn(slide, VIDEOS).length > 0;
