import { controlsOf } from './support/manifest.js';
import { type Args, element, slide, slider, slides } from './support/markup.js';
import { LANDSCAPES, OBJECTS } from './support/photos.js';
import { story } from './support/story.js';

const paginated = (args: Args, children = slides()): string =>
  slider({}, [...children, element('slider-pagination', args)]);

export default {
  title: 'Pagination',
  argTypes: controlsOf('slider-pagination'),
  render: (args: Args) => paginated(args),
};

export const Dots = story('The `pagination` attribute of a slider takes the same values.', { type: 'dots' });

export const Numbers = story('A numbered button for each page.', { type: 'numbers' });

export const Fraction = story('The current page and the count, as text.', { type: 'fraction' });

export const Thumbnails = story('A small picture of each slide.', { type: 'thumbnails' }, (args) =>
  paginated(args, slides([...LANDSCAPES, ...OBJECTS.slice(0, 3)])),
);

export const Labels = story(
  'A button of text for each page, from the `label` of its slide.',
  { type: 'labels' },
  (args) =>
    paginated(
      args,
      LANDSCAPES.map((photo) => slide(photo, { label: photo.title })),
    ),
);

export const None = story('No pagination, and no room kept for it.', { type: 'none' });

export const ManyPages = story(
  'Past `max-dots` pages, the dots are a moving window.',
  { type: 'dots', 'max-dots': 7 },
  (args) => paginated(args, slides([...LANDSCAPES, ...OBJECTS, ...LANDSCAPES, ...OBJECTS])),
);

export const Elsewhere = story(
  'Outside a slider, `for` names the one that it belongs to.',
  { for: 'gallery', type: 'numbers' },
  (args) =>
    [
      element('div', { class: 'toolbar' }, [element('slider-pagination', args)]),
      slider({ id: 'gallery', pagination: 'none' }),
    ].join('\n'),
);

export const ColumnElsewhere = story(
  'With `orientation="vertical"` it is a column, as tall as its place in the layout.',
  { for: 'beside', type: 'thumbnails', orientation: 'vertical' },
  (args) =>
    element('div', { style: 'display: flex; gap: 1rem' }, [
      slider({ id: 'beside', pagination: 'none', style: 'flex: 1' }, slides([...LANDSCAPES, ...OBJECTS])),
      element('slider-pagination', args),
    ]),
);

export const Pills = story(
  'The current pill is longer, and fills as the time of its slide passes.',
  { type: 'pills' },
  (args) => slider({ autoplay: true, wrap: true }, [...slides(), element('slider-pagination', args)]),
);
