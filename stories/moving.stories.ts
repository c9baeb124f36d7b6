import { controlsOf } from './support/manifest.js';
import { type Args, captioned, element, image, slide, slider, slides } from './support/markup.js';
import { LANDSCAPES, OBJECTS } from './support/photos.js';
import { type Story, story } from './support/story.js';

const ALL = [...LANDSCAPES, ...OBJECTS];

export default {
  title: 'Ways to move',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args, slides(ALL)),
};

export const Ticker = story('From the `scroll` add-on. Hover, drag or pause it.', {
  ticker: true,
  columns: '3',
});

export const TickerOfMixedWidths = story(
  'With few slides, the gaps grow. Nothing is copied.',
  { ticker: true, columns: 'auto', speed: 90 },
  (args) =>
    slider(
      args,
      OBJECTS.slice(0, 3).map((photo) => image(photo, { style: 'width: auto; height: 6rem' })),
    ),
);

export const FreeScrolling = story('Fling it, and catch it. Try `snap="slide"` too.', {
  snap: 'none',
  columns: '2.5',
});

export const Scrollbar = story(
  'The thumb can be dragged, and takes keys.',
  { snap: 'slide', columns: '3', pagination: 'none' },
  (args) => slider(args, [...slides(ALL), element('slider-progress', { shape: 'scrollbar' })]),
);

export const Wheel = story('One notch is one move. At an end, the page scrolls on.', { wheel: true });

export const PageKeys = story('Click beside the slider, then press an arrow key.', { 'page-keys': true });

export const InStep = story(
  'From the `sync` add-on. The strip is a second slider.',
  { wrap: true, pagination: 'none' },
  (args) =>
    [
      slider({ ...args, id: 'product' }, slides(ALL)),
      slider(
        {
          ...args,
          'aria-label': 'Thumbnails',
          class: 'strip',
          sync: 'product',
          columns: '5',
          '--slider-gap': '0.5rem',
        },
        slides(ALL),
      ),
    ].join('\n'),
);

export const Hash = story(
  "The current slide's `id` goes into the address. Open the story in a tab of its own to see it.",
  { hash: true },
  (args) =>
    slider(
      args,
      LANDSCAPES.map((photo, at) => slide(photo, { id: `photo-${at + 1}` })),
    ),
);

function moveCaptions(box: HTMLElement): void {
  const walk = box.querySelector('image-slider')!;
  const draw = (): void => {
    for (const [at, { firstElementChild: caption }] of walk.slides.entries()) {
      (caption as HTMLElement).style.translate = `${(at - walk.position) * 50}%`;
    }
    if (walk.isConnected) requestAnimationFrame(draw);
  };
  walk.addEventListener('slider-layout', draw, { once: true });
}

export const ParallaxCaption: Story = {
  render: (args) => slider(args, captioned()),
  parameters: { note: 'The captions are moved by `position` alone.', prepare: moveCaptions },
};

function showState(box: HTMLElement): void {
  box.querySelector('image-slider')!.addEventListener('slider-state', ({ detail }) => {
    box.querySelector('pre')!.textContent = JSON.stringify(detail, null, 2);
  });
}

export const State: Story = {
  args: { columns: '1 md:2 lg:3', step: '1' },
  render: (args) => [slider(args, slides(ALL)), element('pre')].join('\n'),
  parameters: {
    note: 'The `detail` of `slider-state`. Move the slider, and resize the window.',
    prepare: showState,
  },
};

export const RepeatingTicker = story(
  'With `repeat`, three small slides fill the view at their own gap.',
  { ticker: true, repeat: true, columns: '8', '--slider-fade': '10%' },
  (args) => slider(args, slides(ALL.slice(0, 3))),
);
