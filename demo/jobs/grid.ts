import { photos } from './photos.js';
import { element, type Job } from './tree.js';

export const grid: Job = {
  id: 'grid',
  title: 'A grid that is a slider on phones',
  lead: 'One set of pictures serves both. Narrow the window to see it change.',
  slider: element(
    'image-slider',
    { 'aria-label': 'A year outside', layout: 'slider md:grid', columns: '1.2 md:3', lightbox: '' },
    ...photos('mountain-trail', 'dandelions', 'forest-stream', 'summit-sunset', 'autumn-ridge', 'galaxies'),
  ),
  theme: { '--slider-aspect-ratio': '3 / 2', '--slider-gap': '12px', '--slider-radius': '12px' },
};
