// Why a setting has no effect, given the others. Each gives a sentence for the editor, or false.
import { __ } from '../wordpress.js';
import { type Settings, textOf } from './stored.js';

type Reason = (settings: Settings) => string | false;

export const inTicker: Reason = ({ ticker }) =>
  !!ticker && __('This has no effect in a ticker.', 'image-slider');

export const withEffect: Reason = ({ effect, ticker }) =>
  !ticker &&
  !['', 'slide'].includes(textOf(effect)) &&
  __('This has no effect unless the effect is Slide.', 'image-slider');

export const withoutPagination: Reason = (settings) =>
  inTicker(settings) ||
  (textOf(settings.pagination) === 'none' && __('This has no effect with no pagination.', 'image-slider'));

export const withoutDots: Reason = (settings) =>
  inTicker(settings) ||
  (!/^$|^\w+:|dots|pills/.test(textOf(settings.pagination)) &&
    __('This has no effect unless the pagination is Dots or Pills.', 'image-slider'));

export const whenStill: Reason = ({ autoplay, ticker }) =>
  !autoplay && !ticker && __('This has no effect unless the slider plays by itself.', 'image-slider');

export const withoutLightbox: Reason = ({ lightbox }) =>
  !lightbox && __('This has no effect unless “Enlarge on click” is on.', 'image-slider');

export const withOwnShapes: Reason = ({ ratio }) =>
  ratio === 'auto' && __('This has no effect while pictures have their own shapes.', 'image-slider');
