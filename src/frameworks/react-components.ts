import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementOf, Tag, TagProps } from './props.js';
import { type Component, componentFor, type Events } from './react-component.js';

const IMAGE_EVENTS: Events<'slider-slide'> = {
  onSliderImageLoad: 'slider-image-load',
  onSliderImageError: 'slider-image-error',
};

/** A slideshow of its children. */
export const ImageSlider: Component<'image-slider'> = componentFor('image-slider', 'ImageSlider', {
  onSliderBeforeChange: 'slider-before-change',
  onSliderChange: 'slider-change',
  onSliderSettle: 'slider-settle',
  onSliderDrag: 'slider-drag',
  onSliderLayout: 'slider-layout',
  onSliderState: 'slider-state',
  onSliderRange: 'slider-range',
  onSliderLightbox: 'slider-lightbox',
  onSliderAutoplay: 'slider-autoplay',
  ...IMAGE_EVENTS,
});

/** A slide. With `src`, it shows an image behind its children. */
export const SliderSlide: Component<'slider-slide'> = componentFor(
  'slider-slide',
  'SliderSlide',
  IMAGE_EVENTS,
);

/** Shows the time until the next move, or how far through the pages the slider is. */
export const SliderProgress: Component<'slider-progress'> = componentFor(
  'slider-progress',
  'SliderProgress',
  {},
);

/** Dots, numbers, a fraction or thumbnails. */
export const SliderPagination: Component<'slider-pagination'> = componentFor(
  'slider-pagination',
  'SliderPagination',
  {},
);

/** A button that the page places and styles. */
export const SliderButton: Component<'slider-button'> = componentFor('slider-button', 'SliderButton', {});

/** A lightbox for pictures that are in no slider. */
export const SliderLightbox: Component<'slider-lightbox'> = componentFor(
  'slider-lightbox',
  'SliderLightbox',
  {
    onSliderLightbox: 'slider-lightbox',
    onSliderChange: 'slider-change',
  },
);

type BareTags = {
  [Name in Tag]: Omit<
    DetailedHTMLProps<HTMLAttributes<ElementOf<Name>>, ElementOf<Name>>,
    keyof TagProps<Name>
  > &
    TagProps<Name>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging is what adds the tags
    interface IntrinsicElements extends BareTags {}
  }
}
