import espressoClip from './clips/espresso.webm?url';
import { controlsOf } from './support/manifest.js';
import { type Args, captioned, element, escape, image, slide, slider } from './support/markup.js';
import { LANDSCAPES, OBJECTS, type Photo, photo, PHOTOS } from './support/photos.js';
import { story } from './support/story.js';

export default {
  title: 'Lightbox',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args, captioned()),
};

export const Slider = story('From the `lightbox` add-on. Click a picture, then click it again.', {
  lightbox: true,
  columns: '1 md:3',
});

export const Gallery = story(
  'A grid of links to pictures. Each grows out of its square.',
  { lightbox: true, layout: 'grid', columns: '2 md:4', '--slider-aspect-ratio': '1' },
  (args) =>
    slider(
      args,
      [...LANDSCAPES, ...OBJECTS.slice(0, 3)].map((photo) => element('a', { href: photo.src }, image(photo))),
    ),
);

export const ZoomInPlace = story('Click, pinch, or turn the wheel with Ctrl.', { zoomable: true });

export const Magnify = story('Move the mouse over the picture.', { magnify: true });

export const EveryTool = story('Share shows only in a browser that can share.', {
  lightbox: true,
  wheel: true,
  wrap: true,
  'lightbox-tools': 'zoom thumbnails fullscreen slideshow download share',
  '--slider-lightbox-background': '#14181f',
});

const styled = (css: string, ...markup: string[]): string =>
  [element('style', {}, css.trim().split('\n')), ...markup].join('\n');

const ARTICLE_CSS = `
.news { display: flow-root; max-width: 42rem; font: 1.1rem/1.6 Georgia, serif; }
.news figure { margin: 1.5rem 0; }
.news .aside { float: inline-end; clear: inline-end; width: 45%; margin: 0.4rem 0 1rem 1.25rem; }
.news img { display: block; width: 100%; height: auto; }
.news figcaption { margin-top: 0.4rem; font: 0.9rem/1.4 system-ui, sans-serif; }
.news .credit { display: block; font-size: 0.8em; letter-spacing: 0.06em; text-transform: uppercase; }
slider-lightbox::part(credit) { color: #ffd98a; }`;

const figure = (shown: Photo, args: Args = {}): string =>
  element('figure', args, [
    image(shown),
    element('figcaption', {}, [
      `${escape(shown.alt)}.`,
      element('span', { class: 'credit', part: 'credit' }, `Photo: ${escape(shown.author)}`),
    ]),
  ]);

export const NewsArticle = {
  ...story(
    'The figures of an article open in one lightbox. The link in the first paragraph opens the third.',
    { hash: true, 'lightbox-tools': 'zoom download share' },
    (args) =>
      styled(
        ARTICLE_CSS,
        element('slider-lightbox', { id: 'walk', 'aria-label': 'Pictures of the walk', ...args }, [
          element('article', { class: 'news' }, [
            '<h1>The high path opens again</h1>',
            '<p>After two summers of repairs, walkers can again follow the ridge from the woods to <a href="#view=walk/3">the summit</a>.</p>',
            figure(photo('autumn-ridge')),
            figure(photo('forest-stream'), { class: 'aside' }),
            '<p>The route begins beside the stream, where the floods took the old footbridge. Its successor stands a metre higher, on stone from the same bank.</p>',
            '<p>Above the trees the path has been moved off the scree. The climb is longer by a quarter of an hour, and much easier on the knees.</p>',
            '<p>Those who stay for the sunset should bring a lamp, since the last bus leaves the valley well after dark.</p>',
            figure(photo('summit-sunset')),
          ]),
        ]),
      ),
  ),
  argTypes: controlsOf('slider-lightbox'),
  tags: ['lightbox-only'],
};

const SHOP_CSS = `
.product { max-width: 34rem; --slider-aspect-ratio: 4 / 3; }
.product .buy { padding: 0.6em 1.2em; border: 0; border-radius: 2em; font: inherit; font-weight: 600; color: #111; background: #ffd24a; cursor: pointer; }`;

export const ShopGallery = story(
  'The mouse magnifies the picture. A click opens the lightbox, with thumbnails, a video and a button that submits the form of the page.',
  { lightbox: true, magnify: true, pagination: 'thumbnails', 'lightbox-tools': 'zoom thumbnails fullscreen' },
  (args) =>
    styled(
      SHOP_CSS,
      element('form', { class: 'product', method: 'dialog' }, [
        slider({ 'aria-label': 'Prints', ...args }, [
          ...['fig-bowl', 'paintbrushes', 'dogs-window'].map((name) => slide(photo(name))),
          slide(photo('espresso'), { full: espressoClip }),
          '<button slot="lightbox-actions" class="buy">Add to basket</button>',
        ]),
      ]),
    ),
);

export const AllPhotos = {
  ...story(
    'The slider is `hidden`, so no picture is on the page, and none loads until the button is pressed.',
    { hidden: true, 'lightbox-tools': 'zoom thumbnails slideshow fullscreen' },
    (args) =>
      [
        '<button commandfor="album" command="--open-lightbox">All 24 photos</button>',
        slider(
          { id: 'album', ...args },
          captioned(Array.from({ length: 24 }, (_, at) => PHOTOS[at % PHOTOS.length])),
        ),
      ].join('\n'),
  ),
  tags: ['lightbox-only'],
};

const FLOOR_PLAN = `<svg viewBox="0 0 480 320" role="img" aria-label="Floor plan" fill="none" stroke="currentColor" stroke-width="4">
  <path d="M40 40h400v240H40zM260 40v90m0 50v100M260 160h50m50 0h80" />
  <g fill="currentColor" stroke="none" font-size="18" text-anchor="middle">
    <text x="150" y="166">Living room</text><text x="350" y="106">Kitchen</text><text x="350" y="226">Bedroom</text>
  </g>
</svg>`;

export const PropertyListing = story(
  'Photos, a `<video>` and a drawing all open, in order. The map is a frame, which is passed over.',
  { lightbox: true, 'lightbox-tools': 'zoom thumbnails share', '--slider-aspect-ratio': '3 / 2' },
  (args) =>
    slider({ 'aria-label': 'The house', ...args }, [
      ...['dogs-window', 'fig-bowl'].map((name) => image(photo(name))),
      `<video controls src="${espressoClip}" poster="${photo('espresso').src}" aria-label="The kitchen"></video>`,
      '<iframe title="Map" srcdoc="A map of the street goes here."></iframe>',
      FLOOR_PLAN,
    ]),
);
