import { controlsOf } from './support/manifest.js';
import { type Args, element, slide, slider, slides } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { story } from './support/story.js';

const ICONS = {
  previous: 'M19 12H5m6-6-6 6 6 6',
  next: 'M5 12h14m-6-6 6 6-6 6',
  play: 'M8 5v14l11-7z',
  pause: 'M7 7h10v10H7z',
};

const icon = ([name, d]: [string, string]): string =>
  element(
    'svg',
    {
      slot: `${name}-icon`,
      viewBox: '0 0 24 24',
      width: 20,
      fill: 'none',
      stroke: 'currentColor',
      'stroke-width': 2,
    },
    element('path', { d }),
  );

const toolbar = (children: string[]): string => element('div', { class: 'toolbar' }, children);

const button = (text: string, command: string, value?: number): string =>
  element('button', { commandfor: 'steered', command, value }, text);

export default {
  title: 'Controls',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args),
};

export const ArrowsOnHover = story('They also show on focus, and on a touch screen.', { arrows: 'hover' });

export const ArrowsOutside = story('The arrows stand beside the slides, and below them on a phone.', {
  'arrows-side': 'bottom md:outside',
});

export const ArrowsBelowWords = story(
  'With no picture in the slides, the arrows keep off them.',
  {},
  (args) =>
    slider(
      args,
      LANDSCAPES.map(({ title, alt }) => element('div', {}, `<h2>${title}</h2><p>${alt}</p>`)),
    ),
);

export const FadingEnds = story('The slides fade out at both ends.', {
  columns: '3',
  wrap: true,
  centered: true,
  '--slider-fade': '20%',
});

export const NoArrows = story('Swipes, keys and the pagination still work.', { arrows: 'none' });

export const NoSwipe = story('Dragging and the trackpad are off.', { 'no-swipe': true });

export const Overlay = story('The pagination and the play button lie on the slides.', {
  overlay: true,
  autoplay: true,
  wrap: true,
});

export const PaginationOnTop = story('The play button goes with the pagination.', {
  'pagination-side': 'top',
  autoplay: true,
  wrap: true,
});

export const DotsAtTheSide = story('A column of dots suits a vertical slider.', {
  'pagination-side': 'end',
  orientation: 'vertical',
  overlay: true,
});

export const TapSides = story('A click on the first third goes back, and one on the rest goes on.', {
  tap: 'sides',
  arrows: 'none',
});

export const IconSlots = story('Each of the four icons has a slot.', { autoplay: true, wrap: true }, (args) =>
  slider(args, [...slides(), ...Object.entries(ICONS).map(icon)]),
);

export const Commands = story(
  'A button anywhere steers the slider through `commandfor`, with no script.',
  { arrows: 'none', wrap: true, interval: 2000 },
  (args) =>
    [
      toolbar([
        button('Previous', '--previous'),
        button('Next', '--next'),
        button('Third slide', '--go-to', 2),
        button('Play', '--play'),
        button('Pause', '--pause'),
        button('Play or pause', '--toggle'),
      ]),
      slider({ id: 'steered', ...args }),
    ].join('\n'),
);

export const Links = story(
  'A link to the `id` of a slide brings it into view.',
  { pagination: 'none' },
  (args) =>
    [
      toolbar(LANDSCAPES.map(({ title }, at) => element('a', { href: `#photo-${at + 1}` }, title))),
      slider(
        args,
        LANDSCAPES.map((photo, at) => slide(photo, { id: `photo-${at + 1}` })),
      ),
    ].join('\n'),
);

export const Labels = story('Every built-in word is an attribute. Most are for screen readers.', {
  'aria-label': undefined,
  autoplay: true,
  wrap: true,
  pagination: 'fraction',
  'label-previous': 'Vorheriges Bild',
  'label-next': 'Nächstes Bild',
  'label-play': 'Diashow starten',
  'label-pause': 'Diashow anhalten',
  'label-slide': '{index} von {count}',
  'label-page': 'Seite {index} von {count}',
  'label-pagination': 'Seite wählen',
  'label-fraction': 'Bild {index} von {count}',
  'label-slider': 'Diashow',
  'label-slider-role': 'Karussell',
  'label-slide-role': 'Folie',
});
