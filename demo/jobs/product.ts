import { photos } from './photos.js';
import { element, type Job } from './tree.js';

export const product: Job = {
  id: 'product',
  title: 'A product gallery',
  lead: 'Thumbnails, zoom and a lightbox are three words in the tag. Click the picture, or pinch it.',
  slider: element(
    'image-slider',
    { class: 'product', 'aria-label': 'Prints', pagination: 'thumbnails', zoomable: '', lightbox: '' },
    ...photos('fig-bowl', 'paintbrushes', 'dogs-window', 'drum-and-wine', 'dandelions'),
  ),
  theme: { '--slider-aspect-ratio': '4 / 3', '--slider-radius': '16px' },
  css: '.product { max-width: 42rem; margin-inline: auto; }',
};
