// The settings that most sliders need.
import type { ReactNode } from 'react';
import { __, h, wp } from '../wordpress.js';
import { choice, choiceOn, common, type Form, number, toggle } from './controls.js';
import { inTicker } from './idle.js';
import { ARROWS, EFFECTS, PAGINATIONS, SHAPES } from './options.js';
import { slidesInView } from './slides-in-view.js';
import { asHtml, secondsOf } from './stored.js';

const SECONDS = { min: 1, max: 600, step: 0.5 };

const name = ({ settings: { label }, change }: Form): ReactNode =>
  h(wp.components.TextControl, {
    ...common({
      label: __('Name', 'image-slider'),
      help: __('What a screen reader calls it.', 'image-slider'),
    }),
    __next40pxDefaultSize: true,
    value: wp.htmlEntities.decodeEntities(`${label ?? ''}`),
    onChange: (words: string) => change({ label: asHtml(words) || undefined }),
  });

const time = ({ settings, change }: Form): ReactNode =>
  number(
    secondsOf(settings.interval),
    SECONDS,
    {
      label: __('Time for each slide', 'image-slider'),
      help: __('In seconds. It does not play in the editor.', 'image-slider'),
      idle: inTicker(settings),
    },
    (seconds) => change({ interval: `${seconds}s` }),
  );

function remarkOnShape({ settings: { ratio, height }, defaults }: Form): string | undefined {
  if (height) return __('The slider has a height, which holds until you choose a shape.', 'image-slider');
  return ratio || defaults?.ratio
    ? undefined
    : __('Pictures are 3:2, and Covers keep their height.', 'image-slider');
}

const shape = (form: Form): ReactNode =>
  choice({ ...form, change: (changes) => form.change({ ...changes, height: undefined }) }, 'ratio', SHAPES, {
    label: __('Shape of pictures', 'image-slider'),
    help: remarkOnShape(form),
  });

export function mainControls(form: Form): ReactNode[] {
  const idle = inTicker(form.settings);
  return [
    name(form),
    slidesInView(form),
    shape(form),
    choice(form, 'effect', EFFECTS, { label: __('Effect', 'image-slider'), idle }),
    choiceOn('larger', form, 'pagination', PAGINATIONS, { label: __('Pagination', 'image-slider'), idle }),
    choiceOn('larger', form, 'arrows', ARROWS, { label: __('Arrows', 'image-slider'), idle }),
    toggle(form, 'wrap', { label: __('Loop', 'image-slider'), idle }),
    toggle(form, 'lightbox', { label: __('Enlarge on click', 'image-slider') }),
    toggle(form, 'autoplay', { label: __('Play by itself', 'image-slider'), idle }),
    form.settings.autoplay && time(form),
  ];
}
