import { reflected } from '../../dom/attributes.js';
import { words } from '../../model/values.js';

/** The words that a visitor sees or hears. */
export class LabelAttributes {
  /** Names the previous arrow. */
  @reflected(words, 'Previous slide') declare labelPrevious: string;

  /** Names the next arrow. */
  @reflected(words, 'Next slide') declare labelNext: string;

  /** Names the play button while paused. */
  @reflected(words, 'Play slideshow') declare labelPlay: string;

  /** Names the play button while playing. */
  @reflected(words, 'Pause slideshow') declare labelPause: string;

  /** Names the button that plays an embedded video. */
  @reflected(words, 'Play video') declare labelEmbed: string;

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
