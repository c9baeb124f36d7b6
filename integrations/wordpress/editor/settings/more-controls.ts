// The rarer settings, each group in a panel that starts closed.
import type { ReactNode } from 'react';
import { speed, wholeNumber } from '../../../../src/model/values.js';
import { __ } from '../wordpress.js';
import { choice, choiceOn, type Form, number, someOf, toggle } from './controls.js';
import {
  inTicker,
  whenStill,
  withOwnShapes,
  withoutDots,
  withoutLightbox,
  withoutPagination,
} from './idle.js';
import { ARROWS, HOLDS, PAGINATIONS, SIDES, TAPS, TOOLS } from './options.js';
import { textOf } from './stored.js';

const DOTS = { min: 3, max: 99, step: 1 };
const DEFAULT_DOTS = 11;
const SPEEDS = { min: 5, max: 500, step: 5 };
const DEFAULT_SPEED = 60;
const FADE = '10%';

export function navigationControls(form: Form): ReactNode[] {
  const { settings, change } = form;
  const idle = inTicker(settings);
  return [
    choiceOn('phone', form, 'pagination', PAGINATIONS, {
      label: __('Pagination on phones', 'image-slider'),
      idle,
    }),
    choiceOn('phone', form, 'arrows', ARROWS, { label: __('Arrows on phones', 'image-slider'), idle }),
    choice(form, 'pagination-side', SIDES, {
      label: __('Place of the pagination', 'image-slider'),
      help: __('On phones, left and right become below.', 'image-slider'),
      idle: withoutPagination(settings),
    }),
    toggle(form, 'overlay', { label: __('Controls lie on the slides', 'image-slider') }),
    number(
      wholeNumber.read(textOf(settings['max-dots'])) ?? DEFAULT_DOTS,
      DOTS,
      { label: __('Most dots at once', 'image-slider'), idle: withoutDots(settings) },
      (count) => change({ 'max-dots': `${count}` }),
    ),
    choice(form, 'tap', TAPS, { label: __('A click on a slide', 'image-slider'), idle }),
    toggle(form, 'wheel', { label: __('The mouse wheel moves it', 'image-slider') }),
  ];
}

export function motionControls(form: Form): ReactNode[] {
  const { settings, change } = form;
  const pace = speed.read(textOf(settings.speed)) ?? DEFAULT_SPEED;
  return [
    toggle(form, 'ticker', {
      label: __('Glide on as a ticker', 'image-slider'),
      help: __('It stands still in the editor.', 'image-slider'),
    }),
    settings.ticker &&
      number(
        Math.abs(pace),
        SPEEDS,
        { label: __('Speed', 'image-slider'), help: __('In pixels a second.', 'image-slider') },
        (pixels) => change({ speed: `${pixels * Math.sign(pace)}` }),
      ),
    someOf(form, 'hold-on', HOLDS, 'hover press', {
      label: __('It waits while', 'image-slider'),
      idle: whenStill(settings),
    }),
    toggle(form, 'whole-clips', {
      label: __('Videos play to their end', 'image-slider'),
      help: __('A Video or an Audio block stays as long as its clip.', 'image-slider'),
      idle: inTicker(settings) || whenStill(settings),
    }),
    toggle(form, 'embeds-wait', {
      label: __('Embedded videos wait for a click', 'image-slider'),
      help: __('Until then, nothing is asked of YouTube or any other site.', 'image-slider'),
    }),
  ];
}

export function pictureControls(form: Form): ReactNode[] {
  const { settings } = form;
  const idle = withoutLightbox(settings);
  const fits = { cover: __('Fill the shape', 'image-slider'), contain: __('Show whole', 'image-slider') };
  return [
    choice(form, 'fit', fits, { label: __('Cropping', 'image-slider'), idle: withOwnShapes(settings) }),
    toggle({ settings, change: ({ fade }) => form.change({ fade: fade && FADE }) }, 'fade', {
      label: __('Slides fade out at the ends', 'image-slider'),
    }),
    toggle(form, 'magnify', { label: __('Magnify under the mouse', 'image-slider') }),
    someOf(form, 'lightbox-tools', TOOLS, 'zoom', {
      label: __('Buttons in the lightbox', 'image-slider'),
      idle,
    }),
    toggle(form, 'hash', {
      label: __('Each enlarged picture has an address', 'image-slider'),
      help: __('Readers can share a link that opens it.', 'image-slider'),
      idle,
    }),
  ];
}
