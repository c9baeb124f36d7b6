import { controlsOf } from './support/manifest.js';
import { type Args, element, slider, slides } from './support/markup.js';
import { story } from './support/story.js';

const PLAYING = { autoplay: true, wrap: true, interval: '4s' };

const inSlider =
  (sliderArgs: Args) =>
  (args: Args): string =>
    slider(sliderArgs, [...slides(), element('slider-progress', args)]);

export default {
  title: 'Progress',
  argTypes: controlsOf('slider-progress'),
  render: inSlider(PLAYING),
};

export const TimeBar = story('It fills until the next move.', { mode: 'time', shape: 'bar' });

export const TimeRing = story('A ring lies in the corner of the slides.', { mode: 'time', shape: 'ring' });

export const TimeSegments = story('One segment for each page.', { mode: 'time', shape: 'segments' });

export const PositionBar = story(
  'With no autoplay, the default mode shows how far through the pages the slider is.',
  { mode: 'auto', shape: 'bar' },
  inSlider({ index: 1, pagination: 'none' }),
);

export const PositionRing = story('`mode="position"` shows the page, even with autoplay.', {
  mode: 'position',
  shape: 'ring',
});

export const PositionSegments = story(
  'Each segment up to the current page is full.',
  { mode: 'position', shape: 'segments' },
  inSlider({ index: 2, pagination: 'none' }),
);

export const Elsewhere = story(
  'Outside a slider, `for` names the one that it belongs to.',
  { for: 'gallery' },
  (args) =>
    [
      element('div', { class: 'toolbar' }, ['Next photograph in', element('slider-progress', args)]),
      slider({ id: 'gallery', ...PLAYING }),
    ].join('\n'),
);
