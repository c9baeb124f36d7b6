import { controlsOf } from './support/manifest.js';
import { type Args, captioned, element, image, slider } from './support/markup.js';
import { LANDSCAPES, OBJECTS } from './support/photos.js';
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
