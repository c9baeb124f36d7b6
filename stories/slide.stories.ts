import { controlsOf } from './support/manifest.js';
import { type Args, caption, captioned, element, slide, slider, slides } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { type Story, story } from './support/story.js';

const [first, ...others] = LANDSCAPES;

const GRADIENT = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><linearGradient id="g" x2="0" y2="1">' +
    '<stop stop-color="#7c8fb0"/><stop offset=".5" stop-color="#f0a860"/><stop offset="1" stop-color="#2a2018"/>' +
    '</linearGradient><path d="M0 0h16v9H0z" fill="url(#g)"/></svg>',
)}`;

export default {
  title: 'Slide',
  argTypes: controlsOf('slider-slide'),
  args: { src: first.src, alt: first.alt },
  // The controls are those of the first slide.
  render: (args: Args) => slider({}, [element('slider-slide', args), ...slides(others)]),
};

export const Captions = story(
  'The `caption` slot lies along the foot of a slide.',
  { label: first.title },
  (args) =>
    slider({}, [element('slider-slide', args, [caption(first.title, first.author)]), ...captioned(others)]),
);

export const Content = story('Children lie on the image of `src`.', {}, (args) =>
  slider({}, [
    element('slider-slide', { ...args, style: 'display: grid; place-content: center; color: #fff' }, [
      '<h2 style="font-size: 3rem; text-shadow: 0 0 1rem #000">Last light</h2>',
    ]),
    ...slides(others),
  ]),
);

export const ColourPlaceholder = story(
  'The colour shows until the image has loaded. Throttle the network to see it for longer.',
  { placeholder: '#c98a55' },
);

export const ImagePlaceholder = story(
  'A tiny image, blurred, shows until the real one has loaded. Throttle the network to see it for longer.',
  { placeholder: GRADIENT },
);

export const BrokenImage: Story = {
  ...story(
    'Two of these images are missing on purpose. One slide falls back on its `alt`, and one on its `error` slot.',
    { src: 'photos/missing.jpg', alt: 'The alt text of a missing image' },
    (args) =>
      slider({ columns: '1 @600:3', '--slider-aspect-ratio': '1' }, [
        element('slider-slide', args),
        slide(first, { src: 'photos/missing.jpg' }, ['<p slot="error">This picture is unavailable.</p>']),
        slide(others[0]),
      ]),
  ),
  tags: ['broken-on-purpose'],
};
