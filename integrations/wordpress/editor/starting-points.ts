// Finished sliders to begin from. Each is a variation of the block, so what it stores is an ordinary slider.
import type { Settings } from './settings/stored.js';
import { __, type Template } from './wordpress.js';

export interface StartingPoint {
  name: string;
  title: string;
  description: string;
  icon: string;
  attributes: { imageSlider: Settings; align?: string };
  /** None for one that is made of the editor's own pictures. */
  innerBlocks?: Template[];
}

/** Dark enough for white text, and replaced by "Add media" in the Cover's toolbar. */
const BACKDROPS = ['#14324a', '#4a2340', '#1d4034'];
const WHITE = { color: { text: '#ffffff' } };

const heroSlide = (heading: string, at: number): Template => [
  'core/cover',
  {
    customOverlayColor: BACKDROPS[at],
    isUserOverlayColor: true,
    dimRatio: 100,
    minHeight: 70,
    minHeightUnit: 'vh',
    layout: { type: 'constrained' },
  },
  [
    [
      'core/heading',
      {
        content: heading,
        textAlign: 'center',
        style: { ...WHITE, typography: { fontSize: 'clamp(2rem, 5vw, 4rem)' } },
      },
    ],
    [
      'core/paragraph',
      { content: __('Say in one sentence why it matters.', 'image-slider'), align: 'center', style: WHITE },
    ],
    [
      'core/buttons',
      { layout: { type: 'flex', justifyContent: 'center' } },
      [
        [
          'core/button',
          {
            text: __('Learn more', 'image-slider'),
            style: { color: { text: '#111111', background: '#ffffff' } },
          },
        ],
      ],
    ],
  ],
];

const PADDING = Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side) => [side, '1.75rem']));

const testimonial = (words: string): Template => [
  'core/group',
  {
    // A grey that can be seen through suits a light theme and a dark one.
    style: { color: { background: '#8080801a' }, spacing: { padding: PADDING } },
  },
  [
    [
      'core/quote',
      { className: 'is-style-plain', citation: __('Name, and where they are from', 'image-slider') },
      [['core/paragraph', { content: words }]],
    ],
  ],
];

const LATEST_POSTS: Template = [
  'core/query',
  {
    query: {
      perPage: 9,
      offset: 0,
      postType: 'post',
      order: 'desc',
      orderBy: 'date',
      sticky: 'ignore',
      inherit: false,
      excludeCurrent: true,
    },
  },
  [
    [
      'core/post-template',
      {},
      [
        ['core/post-featured-image', { isLink: true, style: { border: { radius: '0.5rem' } } }],
        ['core/post-title', { isLink: true, level: 3, fontSize: 'large' }],
        ['core/post-excerpt', { excerptLength: 20, fontSize: 'small' }],
        ['core/post-date', { fontSize: 'small' }],
      ],
    ],
  ],
];

/** For the previews in the inserter and in the site's Styles. */
export const EXAMPLE = {
  attributes: { imageSlider: { columns: '2', wrap: true } },
  innerBlocks: BACKDROPS.map((customOverlayColor) => ({
    name: 'core/cover',
    attributes: { customOverlayColor, dimRatio: 100 },
  })),
  viewportWidth: 800,
};

export const STARTING_POINTS: StartingPoint[] = [
  {
    name: 'hero',
    title: __('Hero', 'image-slider'),
    description: __('A slider of full-width banners that fade from one to the next.', 'image-slider'),
    icon: 'cover-image',
    attributes: {
      align: 'full',
      imageSlider: {
        effect: 'fade',
        wrap: true,
        autoplay: true,
        interval: '7s',
        overlay: true,
        arrows: 'none md:always',
      },
    },
    innerBlocks: [
      __('Your main message', 'image-slider'),
      __('Something new', 'image-slider'),
      __('An invitation', 'image-slider'),
    ].map(heroSlide),
  },
  {
    name: 'gallery',
    title: __('Gallery with thumbnails', 'image-slider'),
    description: __('A slider of pictures that enlarge, with thumbnails below.', 'image-slider'),
    icon: 'format-gallery',
    attributes: {
      imageSlider: {
        pagination: 'thumbnails',
        wrap: true,
        lightbox: true,
        'lightbox-tools': 'zoom thumbnails fullscreen',
      },
    },
  },
  {
    name: 'testimonials',
    title: __('Testimonials', 'image-slider'),
    description: __('A slider of quotes on cards.', 'image-slider'),
    icon: 'format-quote',
    attributes: { align: 'wide', imageSlider: { columns: '1 md:2 lg:3', wrap: true } },
    innerBlocks: [
      __('Put the words of a happy customer here.', 'image-slider'),
      __('A good quote names the problem, and how it was solved.', 'image-slider'),
      __('Two or three lines are enough.', 'image-slider'),
      __('Duplicate a card to add another.', 'image-slider'),
    ].map(testimonial),
  },
  {
    name: 'posts',
    title: __('Row of posts', 'image-slider'),
    description: __('A slider of your latest posts.', 'image-slider'),
    icon: 'admin-post',
    attributes: { align: 'wide', imageSlider: { columns: '1 md:2 lg:3', pagination: 'fraction md:dots' } },
    innerBlocks: [LATEST_POSTS],
  },
  {
    name: 'logos',
    title: __('Logo ticker', 'image-slider'),
    description: __('A slider of logos that glide by without end.', 'image-slider'),
    icon: 'awards',
    attributes: {
      align: 'wide',
      imageSlider: {
        ticker: true,
        speed: '40',
        columns: '3 md:4 lg:5',
        ratio: '21/9',
        fit: 'contain',
        fade: '10%',
      },
    },
  },
];

/** The starting point whose settings these still are. */
export const startingPointOf = (settings: Settings): StartingPoint | undefined =>
  STARTING_POINTS.find(({ attributes }) =>
    Object.entries(attributes.imageSlider).every(([name, value]) => settings[name] === value),
  );
