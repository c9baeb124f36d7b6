import { moveIntoFrame } from './support/frame.js';
import { controlsOf } from './support/manifest.js';
import { type Args, element, escape, image, slider, slides } from './support/markup.js';
import { LANDSCAPES, OBJECTS, photo } from './support/photos.js';
import { type Story, story } from './support/story.js';

const cards = OBJECTS.map((photo) =>
  element('article', { class: 'card' }, [
    image(photo, { loading: 'lazy' }),
    `<h2>${photo.title}</h2>`,
    `<p>${escape(photo.author)}</p>`,
  ]),
);

const PANELS = {
  'One line': ['This slide is short.'],
  'Three paragraphs': [
    'This one has more to say, and the slider grows to hold it.',
    'Whatever follows on the page moves down as it does.',
    'Turn auto-height off, and the tallest slide sets the height of them all.',
  ],
  'Two paragraphs': ['The height changes along with the move.', 'Both take the same time.'],
};

export default {
  title: 'Layout',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args, cards),
};

export const Columns = story('Seven slides in three columns. The last page is full too.', { columns: '3' });

export const ColumnsByViewport = story('One column, two from 640 px and three from 768 px of viewport.', {
  columns: '1 sm:2 md:3',
});

export const ColumnsByOwnWidth = story(
  'With `@`, the width is that of the slider. Drag the corner of the box.',
  { columns: '1 @400:2 @650:3' },
  (args) =>
    element('div', { style: 'width: 70%; max-width: 100%; overflow: auto; resize: horizontal' }, [
      slider(args, cards),
    ]),
);

export const Fractions = story('A fraction of a column lets the next slide peek in.', { columns: '2.4' });

export const Step = story('An arrow moves one slide, not a page.', { columns: '3', step: '1', wrap: true });

export const Centered = story(
  'The current slide is in the middle. Click a neighbour to go to it.',
  { columns: '1.6', centered: true, wrap: true },
  (args) => slider(args),
);

export const AutoColumns = story(
  'A filmstrip: each slide keeps its own width.',
  { columns: 'auto' },
  (args) =>
    slider(
      args,
      OBJECTS.map((photo) => image(photo, { loading: 'lazy', style: 'height: 14rem; width: auto' })),
    ),
);

export const AutoHeight = story('The height follows the slide in view.', { 'auto-height': true }, (args) =>
  slider(
    args,
    Object.entries(PANELS).map(([title, lines]) =>
      element('section', { class: 'panel' }, [`<h2>${title}</h2>`, ...lines.map((line) => `<p>${line}</p>`)]),
    ),
  ),
);

export const Vertical = story('Slides move up and down.', { orientation: 'vertical' }, (args) =>
  slider(args),
);

export const RightToLeft = story(
  'It follows `dir`, on itself or on any ancestor.',
  { columns: '3' },
  (args) => slider({ dir: 'rtl', ...args }, slides(OBJECTS)),
);

export const WholePictures = story(
  '`--slider-fit: contain` shows pictures of any shape uncropped.',
  { '--slider-fit': 'contain' },
  (args) => slider(args, slides(['dogs-window', 'dandelions', 'galaxies'].map(photo))),
);

export const FarOffScreen: Story = {
  tags: ['framed'],
  args: { '--slider-aspect-ratio': '21 / 9' },
  parameters: {
    note: 'A page of twelve sliders. Those far down stand by until you scroll or Tab to them, and nothing shifts.',
    // Standby is for sliders that are in the page before the script is.
    prepare: (example: HTMLElement) => {
      const script = '<script src="cdn/image-slider.js" defer></script>';
      moveIntoFrame(example, 'A long page', script).height = '480';
    },
  },
  render: (args) =>
    Array.from({ length: 12 }, (_, row) => slider({ ...args, 'aria-label': `Row ${row + 1}` })).join('\n'),
};

export const Rows = story('From the `rows` add-on. Slides fill each page in reading order.', {
  rows: '2',
  columns: '2',
});

export const GridOnWideScreens = story('A slider on a phone, and a grid from 768 px.', {
  layout: 'slider md:grid',
  columns: '1 md:3',
});

export const Inset = story('Pages rest between the insets, and their neighbours show through.', {
  columns: '1 md:2',
  wrap: true,
  '--slider-inset': '12%',
});

export const SlidesInAList = story(
  'From the `nested` add-on. The slides are the items of a list, as a CMS prints it.',
  { 'slide-selector': 'li', columns: '2', '--slider-aspect-ratio': '3 / 2' },
  (args) =>
    slider(args, [
      element(
        'ul',
        {},
        OBJECTS.map((photo) => element('li', {}, image(photo))),
      ),
    ]),
);

export const JustifiedRows = story(
  'Each row but the last fills the width, and the photos keep their shapes.',
  { layout: 'grid', columns: 'auto', '--slider-row-height': '12rem' },
  (args) =>
    slider(
      args,
      [...LANDSCAPES, ...OBJECTS].map((each) => image(each)),
    ),
);
