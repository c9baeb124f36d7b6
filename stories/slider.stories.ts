import { controlsOf } from './support/manifest.js';
import { type Args, caption, captioned, element, image, slide, slider, slides } from './support/markup.js';
import { LANDSCAPES, OBJECTS } from './support/photos.js';
import { story } from './support/story.js';

export default {
  title: 'Slider',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args),
};

export const Hero = story(
  'Captions, autoplay and progress together. Every attribute has a control in the panel.',
  { autoplay: true, wrap: true, overlay: true, effect: 'parallax' },
  (args) => slider(args, [...captioned(), element('slider-progress', { shape: 'segments' })]),
);

export const PlainImages = story('No attributes are needed, and any child is a slide.', {}, (args) =>
  slider(
    args,
    LANDSCAPES.map((photo, index) => image(photo, { loading: index ? 'lazy' : undefined })),
  ),
);

export const StartingSlide = story('`index` counts from 0.', { index: 2 });

export const Wrap = story('The first slide follows the last, with no seam.', { wrap: true, index: 4 });

export const Rewind = story('Past the end, it runs back to the start.', { rewind: true, index: 4 });

export const Autoplay = story(
  'It waits while the pointer is over it. With no `wrap` or `rewind`, it stops on the last page.',
  { autoplay: true, interval: 2500 },
);

export const IntervalPerSlide = story(
  'A slide may have an `interval` of its own.',
  { autoplay: true, wrap: true },
  (args) =>
    slider(args, [
      ...['1s', '3s', '6s'].map((interval, at) => slide(LANDSCAPES[at], { interval }, [caption(interval)])),
      element('slider-progress'),
    ]),
);

export const Theming = story(
  'Custom properties set the look, and `::part()` reaches the rest.',
  {
    id: 'themed',
    columns: '1 @560:2',
    wrap: true,
    '--slider-gap': '1.5rem',
    '--slider-aspect-ratio': '1',
    '--slider-radius': '2rem',
    '--slider-duration': '900ms',
    '--slider-easing': 'cubic-bezier(0.7, 0, 0.2, 1)',
    '--slider-accent': '#e11d48',
    '--slider-control-color': '#be123c',
    '--slider-control-background': '#fff',
  },
  (args) =>
    [
      element('style', {}, ['#themed::part(previous), #themed::part(next) { border-radius: 0.75rem; }']),
      slider(args, slides(OBJECTS)),
    ].join('\n'),
);

export const Nested = story(
  'A swipe or a key moves the slider that it began in.',
  { arrows: 'none', pagination: 'numbers' },
  (args) =>
    slider(
      args,
      Object.entries({ Outdoors: LANDSCAPES, 'Close up': OBJECTS }).map(([title, photos]) =>
        element('section', { class: 'panel' }, [
          `<h2>${title}</h2>`,
          slider(
            { 'aria-label': title, columns: '1 @400:2', '--slider-aspect-ratio': '4 / 3' },
            slides(photos),
          ),
        ]),
      ),
    ),
);

export const LongList = story(
  '2,000 slides. Only those near the view are laid out and load their images.',
  { columns: '1 @500:2', pagination: 'fraction', wrap: true, '--slider-aspect-ratio': '1' },
  (args) =>
    slider(
      args,
      Array.from({ length: 2000 }, (_, at) =>
        slide(OBJECTS[at % OBJECTS.length], {}, [caption(`${at + 1}`)]),
      ),
    ),
);

export const AllFit = story('With nowhere to go, there are no controls.', { columns: '3' }, (args) =>
  slider(args, slides(LANDSCAPES.slice(0, 3))),
);

export const OneSlide = story('A single slide is only a picture.', { autoplay: true, wrap: true }, (args) =>
  slider(args, slides(LANDSCAPES.slice(1, 2))),
);

export const NoSlides = story(
  'An empty slider shows nothing. The outline and height are added here.',
  {},
  (args) => slider({ ...args, style: 'min-height: 6rem; border: 1px dashed' }, []),
);
