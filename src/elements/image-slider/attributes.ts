import { CROP_MODES, type CropMode } from '../../cloudinary/crop-modes.js';
import { effectName } from '../../core/effects.js';
import { reflected } from '../../dom/attributes.js';
import type { EffectName } from '../../model/effect.js';
import { columns, layout, rows } from '../../model/per-width.js';
import {
  address,
  flag,
  gravity,
  interval,
  oneOf,
  quality,
  reference,
  speed,
  step,
  wholeNumber,
  words,
} from '../../model/values.js';
import { ReflectingElement } from '../shared/reflecting-element.js';

export const PAGINATION_TYPES = ['dots', 'numbers', 'fraction', 'thumbnails', 'none'] as const;

/** The attributes of `<image-slider>`, each with a camel-case property. */
export class SliderAttributes extends ReflectingElement {
  /** Slides in view, such as `3`, `1.2` or `1 md:2 900:3`. `@600:3` goes by the slider's own width. `auto`: each has its own. */
  @reflected(columns, '1') declare columns: string;

  /** Rows in view, per width as for `columns`. More than 1 needs the `rows` add-on. */
  @reflected(rows, '1') declare rows: string;

  /** `slider` or `grid`, per width as for `columns`: `slider md:grid`. A grid shows every slide, with no controls. */
  @reflected(layout, 'slider') declare layout: string;

  /** The slides are the descendants that match this CSS selector, not the children. Needs the `nested` add-on. */
  @reflected(reference, '') declare slideSelector: string;

  /** There are this many slides, and the page renders those that `slider-range` asks for. Needs the `data` add-on. */
  @reflected<number | undefined>(wholeNumber, undefined) declare slideCount?: number;

  /** How far an arrow moves: a page, or a number of slides (at most a page). */
  @reflected(step, 'page') declare step: number | 'page';

  /** Go on past either end, seamlessly. */
  @reflected(flag, false) declare wrap: boolean;

  /** Go on past either end by running back across the slides. */
  @reflected(flag, false) declare rewind: boolean;

  /** Advance by itself. With neither `wrap` nor `rewind` it stops on the last page. */
  @reflected(flag, false) declare autoplay: boolean;

  /** Milliseconds that a page stays, 500 or more. `5s` and `5000ms` are read too. */
  @reflected(interval, 5000) declare interval: number;

  /** The slides glide on without end, with a pause button and no other controls. Needs the `scroll` add-on. */
  @reflected(flag, false) declare ticker: boolean;

  /** The ticker's CSS pixels a second. A negative one runs backwards. */
  @reflected(speed, 60) declare speed: number;

  /** Where a fling ends: on a page, on a slide, or anywhere. `slide` and `none` need the `scroll` add-on. */
  @reflected(oneOf(['page', 'slide', 'none']), 'page') declare snap: 'page' | 'slide' | 'none';

  /** An upright mouse wheel moves it too. Needs the `scroll` add-on. */
  @reflected(flag, false) declare wheel: boolean;

  /** The `id` of another slider, with which it keeps the same `index`. Needs the `sync` add-on. */
  @reflected(reference, '') declare sync: string;

  /** Writes the current slide's `id` to the address's fragment. Needs the `sync` add-on. */
  @reflected(flag, false) declare hash: boolean;

  /** The arrow keys move it while focus is on no control, if it is the one most in view. */
  @reflected(flag, false) declare pageKeys: boolean;

  /** A click on a picture opens it full-window. Needs the `lightbox` add-on. */
  @reflected(flag, false) declare lightbox: boolean;

  /** A picture can be magnified and panned where it is. Needs the `lightbox` add-on. */
  @reflected(flag, false) declare zoomable: boolean;

  /** How slides come and go. All but `slide` ignore `columns`. `coverflow`, `flip` and `cube` need the `effects` add-on. */
  @reflected(effectName(false), 'slide') declare effect: EffectName;

  /** The direction in which slides move. */
  @reflected(oneOf(['horizontal', 'vertical']), 'horizontal') declare orientation: 'horizontal' | 'vertical';

  /** The current slide sits in the middle. */
  @reflected(flag, false) declare centered: boolean;

  /** The height follows the slides in view, instead of the tallest slide. */
  @reflected(flag, false) declare autoHeight: boolean;

  /** When the arrows show. `hover` also shows them on focus and on touch screens. */
  @reflected(oneOf(['always', 'hover', 'none']), 'always') declare arrows: 'always' | 'hover' | 'none';

  /** The built-in pagination. */
  @reflected(oneOf(PAGINATION_TYPES), 'dots')
  declare pagination: 'dots' | 'numbers' | 'fraction' | 'thumbnails' | 'none';

  /** Pagination and the play button lie on the slides instead of below them. */
  @reflected(flag, false) declare overlay: boolean;

  /** No dragging, swiping or trackpad. */
  @reflected(flag, false) declare noSwipe: boolean;

  /** How a move by the visitor is spoken. */
  @reflected(oneOf(['polite', 'assertive', 'off']), 'polite') declare announce:
    'polite' | 'assertive' | 'off';

  /** Pages either side whose images load ahead. */
  @reflected(wholeNumber, 1) declare preload: number;

  /** The address in front of `/image/upload`. A slide's `src` that is a public ID, or under it, is sized through it. */
  @reflected(address, '') declare imageBase: string;

  /** A transformation for such slides, applied before sizing. */
  @reflected(reference, '') declare transformation: string;

  /** How such slides are cropped to their box. */
  @reflected(oneOf(CROP_MODES), 'fill') declare crop: CropMode;

  /** What the crop keeps. */
  @reflected(gravity, 'auto') declare gravity: string;

  /** From 1 to 100, or `auto` with or without a level. */
  @reflected(quality, 'auto') declare quality: string;

  /** Names the previous arrow. */
  @reflected(words, 'Previous slide') declare labelPrevious: string;

  /** Names the next arrow. */
  @reflected(words, 'Next slide') declare labelNext: string;

  /** Names the play button while paused. */
  @reflected(words, 'Play slideshow') declare labelPlay: string;

  /** Names the play button while playing. */
  @reflected(words, 'Pause slideshow') declare labelPause: string;

  /** Names the button that opens the lightbox. */
  @reflected(words, 'Enlarge') declare labelExpand: string;

  /** Names the button that closes it. */
  @reflected(words, 'Close') declare labelClose: string;

  /** Names the button that magnifies. */
  @reflected(words, 'Zoom in') declare labelZoomIn: string;

  /** Names its opposite. */
  @reflected(words, 'Zoom out') declare labelZoomOut: string;

  /** Names a slide that has no `label`. */
  @reflected(words, '{index} of {count}') declare labelSlide: string;

  /** Names a dot or a number, and is spoken after a move when several slides are in view. */
  @reflected(words, 'Page {index} of {count}') declare labelPage: string;

  /** Names the pagination. */
  @reflected(words, 'Choose a page') declare labelPagination: string;

  /** The text of `pagination="fraction"`. */
  @reflected(words, '{index} / {count}') declare labelFraction: string;

  /** Names a slider that has neither `aria-label` nor `aria-labelledby`. */
  @reflected(words, 'Slideshow') declare labelSlider: string;

  /** What a screen reader calls the slider. */
  @reflected(words, 'carousel') declare labelSliderRole: string;

  /** What a screen reader calls a slide. */
  @reflected(words, 'slide') declare labelSlideRole: string;
}
