import { reflected } from '../../dom/attributes.js';
import { dotCount, PAGINATION_TYPES } from '../../model/pagination.js';
import { oneOfPerWidth, type PerWidth } from '../../model/per-width.js';
import { flag } from '../../model/values.js';

/**
 * The slider's settings for its arrows and pagination.
 *
 * @csspart previous - The previous arrow.
 * @csspart next - The next arrow.
 * @csspart disabled - An arrow that has reached its end.
 * @csspart pagination - The group of dots, numbers, thumbnails or labels, or the fraction.
 * @csspart dot - Each button of the pagination.
 * @csspart dot-current - The button of the current page.
 * @csspart dot-video - The button of a slide with a video or an embed. A thumbnail has a badge.
 * @csspart thumbnail - The picture in a thumbnail's button.
 * @csspart track - Each pill, or the line under each label with autoplay.
 * @csspart bar - What fills the current pill, or the line under the current label.
 *
 * @cssprop [--slider-accent=currentColor] - The colour of the current dot and of progress.
 * @cssprop [--slider-control-color=#fff] - The colour of icons, and of the other controls that lie on the slides.
 * @cssprop [--slider-control-background=rgb(0 0 0 / 0.6)] - The background of the controls that lie on the slides.
 * @cssprop [--slider-arrow-size=44px] - The width and height of an arrow. Unset, it is 36px on a phone, and 32px beside or below the slides.
 * @cssprop [--slider-dot-size=8px] - The diameter of a dot's mark.
 * @cssprop [--slider-dot-current-size=20px] - The length of the current dot. Unset, the current pill is five dots long.
 * @cssprop [--slider-dot-gap=16px] - The space between the marks.
 * @cssprop [--slider-thumbnail-size=52px] - The height of a thumbnail's picture in a row, and its width in a column.
 *
 * @cssstate at-start - The slider cannot go back.
 * @cssstate at-end - The slider cannot go on.
 * @cssstate playing - The slider is playing, even if it is waiting at the moment.
 * @cssstate dragging - The visitor has hold of the slides.
 */
export class ControlAttributes {
  /** When the arrows show. It can have a value for each width, such as `none md:hover`. With `hover`, they also show on focus and on touch screens. */
  @reflected(oneOfPerWidth(['always', 'hover', 'none']), 'always')
  declare arrows: 'always' | 'hover' | 'none' | PerWidth;

  /** Where the arrows are: on the slides, beside them, or in the row below. It can have a value for each width. `auto` keeps them off slides that hold no picture. */
  @reflected(oneOfPerWidth(['auto', 'inside', 'outside', 'bottom']), 'auto')
  declare arrowsSide: 'auto' | 'inside' | 'outside' | 'bottom' | PerWidth;

  /** What the built-in pagination shows. It can have a value for each width, such as `dots md:thumbnails`. `pills` needs the `pills` add-on. */
  @reflected(oneOfPerWidth(PAGINATION_TYPES), 'dots')
  declare pagination: 'dots' | 'pills' | 'numbers' | 'fraction' | 'thumbnails' | 'labels' | 'none' | PerWidth;

  /** Where the pagination is. It can have a value for each width. At `start` or `end` it is a column as tall as the slides. */
  @reflected(oneOfPerWidth(['bottom', 'top', 'start', 'end']), 'bottom')
  declare paginationSide: 'bottom' | 'top' | 'start' | 'end' | PerWidth;

  /** The most dots that show at once, at least 3. With more pages than that, the dots slide along. */
  @reflected(dotCount, 11) declare maxDots: number;

  /** Pagination, the play button and a progress bar lie on the slides instead of beside them. */
  @reflected(flag, false) declare overlay: boolean;
}
