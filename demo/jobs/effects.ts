import { photos } from './photos.js';
import { element, type Job } from './tree.js';

export const effects: Job = {
  id: 'effects',
  title: 'Effects',
  lead: 'Each follows your finger. One of your own is one short function.',
  slider: element(
    'image-slider',
    { class: 'effects', 'aria-label': 'Effects', effect: 'coverflow', wrap: '' },
    ...photos(
      'autumn-ridge',
      'fig-bowl',
      'forest-stream',
      'galaxies',
      'dandelions',
      'paintbrushes',
      'mountain-trail',
    ),
  ),
  theme: { '--slider-radius': '16px', '--slider-duration': '700ms' },
  css: '.effects { height: clamp(16rem, 40vw, 28rem); }',
};
