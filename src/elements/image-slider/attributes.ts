import { effectName } from '../../core/effects.js';
import { reflected } from '../../dom/attributes.js';
import type { EffectName } from '../../model/effect.js';
import { columns } from '../../model/per-width.js';
import { flag, oneOf, step, wholeNumber } from '../../model/values.js';

/** The attributes of `<image-slider>`, each with a camel-case property. Features add their own. */
export class SliderAttributes {
  /** How many slides are in view, such as `3`, `1.2` or `1 md:2 900:3`. With `auto`, each slide has its own width. */
  @reflected(columns, '1') declare columns: string;

  /** How far an arrow moves: a whole `page`, or a number of slides that is at most a page. */
  @reflected(step, 'page') declare step: number | 'page';

  /** The slides form a loop, with the first after the last. */
  @reflected(flag, false) declare wrap: boolean;

  /** At either end, the slider runs back across the slides to the other end. */
  @reflected(flag, false) declare rewind: boolean;

  /** How slides come and go. Every effect but `slide` ignores `columns`. `coverflow`, `flip` and `cube` need the `effects` add-on. */
  @reflected(effectName(false), 'slide') declare effect: EffectName;

  /** The direction in which slides move. */
  @reflected(oneOf(['horizontal', 'vertical']), 'horizontal') declare orientation: 'horizontal' | 'vertical';

  /** The current slide sits in the middle. */
  @reflected(flag, false) declare centered: boolean;

  /** The slider cannot be dragged, swiped or moved with a trackpad. */
  @reflected(flag, false) declare noSwipe: boolean;

  /** How a screen reader announces a move that the visitor has made. */
  @reflected(oneOf(['polite', 'assertive', 'off']), 'polite') declare announce:
    'polite' | 'assertive' | 'off';

  /** How many pages on either side of the view load their images ahead of time. */
  @reflected(wholeNumber, 1) declare preload: number;
}
