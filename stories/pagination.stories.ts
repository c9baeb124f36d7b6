import { controlsOf } from './support/manifest.js';
import { type Args, element, slider, slides } from './support/markup.js';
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

export const None = story('No pagination, and no room kept for it.', { type: 'none' });

export const ManyPages = story('Past eleven pages, the dots are a moving window.', { type: 'dots' }, (args) =>
  paginated(args, slides([...LANDSCAPES, ...OBJECTS, ...LANDSCAPES, ...OBJECTS])),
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
