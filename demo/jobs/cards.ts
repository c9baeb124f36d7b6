import { photo, type PhotoName } from './photos.js';
import { element, type Job, type Markup } from './tree.js';

const card = (name: PhotoName, title: string, kind: string): Markup =>
  element('article', {}, photo(name), element('h3', {}, title), element('p', {}, kind));

export const cards: Job = {
  id: 'cards',
  title: 'A row of cards',
  lead: 'It starts where the text does, and runs to the edge of the screen. Any element is a slide.',
  slider: element(
    'image-slider',
    { class: 'cards', 'aria-label': 'New in', columns: '1.3 sm:3 lg:4', pagination: 'none' },
    card('dogs-window', 'The lookouts', 'Print, 40 × 50 cm'),
    card('paintbrushes', 'Brushes', 'Canvas, 60 × 75 cm'),
    card('autumn-ridge', 'Aizkorri', 'Print, 40 × 50 cm'),
    card('galaxies', 'Deep field', 'Poster, 80 × 100 cm'),
    card('fig-bowl', 'Fig in red', 'Print, 24 × 30 cm'),
    card('forest-stream', 'Downstream', 'Canvas, 60 × 75 cm'),
    card('drum-and-wine', 'Evening in', 'Print, 24 × 30 cm'),
    card('dandelions', 'Gone to seed', 'Postcard'),
  ),
  theme: {
    '--slider-inset': 'max(1rem, 50cqw - 34rem)',
    '--slider-aspect-ratio': '4 / 5',
    '--slider-radius': '16px',
  },
  css: `
.cards slider-slide { border-radius: var(--slider-radius, 0.5rem); }
.cards h3 { margin: 0.75rem 0 0; font-size: 1rem; }
.cards p { margin: 0 0 0.5rem; font-size: 0.875rem; opacity: 0.75; }`,
};
