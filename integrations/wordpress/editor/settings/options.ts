// What each list in the sidebar offers. The first of each is its default.
import { __, _x, wp } from '../wordpress.js';

export const SHAPES = {
  '': __('Default', 'image-slider'),
  '3/2': '3:2',
  '16/9': '16:9',
  '21/9': '21:9',
  '4/3': '4:3',
  '1/1': __('Square', 'image-slider'),
  '3/4': '3:4',
  auto: __('Their own', 'image-slider'),
};

export const EFFECTS = {
  slide: _x('Slide', 'effect', 'image-slider'),
  fade: _x('Fade', 'effect', 'image-slider'),
  zoom: _x('Zoom', 'effect', 'image-slider'),
  parallax: _x('Parallax', 'effect', 'image-slider'),
  cards: _x('Cards', 'effect', 'image-slider'),
  coverflow: _x('Cover flow', 'effect', 'image-slider'),
  flip: _x('Flip', 'effect', 'image-slider'),
  cube: _x('Cube', 'effect', 'image-slider'),
};

export const PAGINATIONS = {
  dots: __('Dots', 'image-slider'),
  pills: __('Pills', 'image-slider'),
  numbers: __('Numbers', 'image-slider'),
  fraction: __('Fraction', 'image-slider'),
  thumbnails: __('Thumbnails', 'image-slider'),
  labels: __('Headings or captions', 'image-slider'),
  none: __('None', 'image-slider'),
};

export const ARROWS = {
  always: __('Always', 'image-slider'),
  hover: __('On hover', 'image-slider'),
  none: __('None', 'image-slider'),
};

export const ARROW_SIDES = {
  '': __('Default', 'image-slider'),
  inside: __('On the slides', 'image-slider'),
  outside: __('Beside the slides', 'image-slider'),
  bottom: __('Below the slides', 'image-slider'),
};

/** A phone has no room for a column beside the slides. */
export const SIDES = {
  bottom: __('Below', 'image-slider'),
  top: __('Above', 'image-slider'),
  'bottom md:start': wp.i18n.isRTL() ? __('Right', 'image-slider') : __('Left', 'image-slider'),
  'bottom md:end': wp.i18n.isRTL() ? __('Left', 'image-slider') : __('Right', 'image-slider'),
};

export const TAPS = {
  none: __('Does nothing', 'image-slider'),
  select: __('Goes to that slide', 'image-slider'),
  sides: __('Goes back or on, by its side', 'image-slider'),
};

export const HOLDS = {
  hover: __('The mouse is over it', 'image-slider'),
  press: __('It is pressed', 'image-slider'),
};

export const TOOLS = {
  zoom: _x('Zoom', 'lightbox button', 'image-slider'),
  thumbnails: __('Thumbnails', 'image-slider'),
  fullscreen: __('Full screen', 'image-slider'),
  slideshow: __('Slideshow', 'image-slider'),
  download: __('Download', 'image-slider'),
  share: __('Share', 'image-slider'),
};
