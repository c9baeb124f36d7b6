import { element, type Job, type Markup } from './tree.js';

const logo = (name: string, d: string): Markup =>
  element(
    'span',
    {},
    element('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, element('path', { d })),
    name,
  );

export const ticker: Job = {
  id: 'ticker',
  title: 'A logo ticker',
  lead: 'No copies and no seam. It glides on even while your scripts are busy.',
  slider: element(
    'image-slider',
    { class: 'logos', 'aria-label': 'Logos', ticker: '', speed: '40', columns: 'auto' },
    logo('Summit', 'M1 21 9 4l5 10 3-5 6 12z'),
    logo('Lattice', 'M2 2h9v9H2zM13 13h9v9h-9zM15 4h5v5h-5zM4 15h5v5H4z'),
    logo('Crescent', 'M14 2a10 10 0 1 0 8 14A9 9 0 0 1 14 2z'),
    logo('Spark', 'M12 1q1 10 11 11-10 1-11 11-1-10-11-11 10-1 11-11z'),
    logo('Archway', 'M2 22V12a10 10 0 0 1 20 0v10h-6V12a4 4 0 0 0-8 0v10z'),
    logo('Bolt', 'M14 1 3 14h7l-1 9 12-14h-8z'),
    logo('Hexagon', 'm12 1 10 5.5v11L12 23 2 17.5v-11z'),
    logo('Leaf', 'M2 22C2 8 8 2 22 2c0 14-6 20-20 20z'),
  ),
  theme: { '--slider-gap': '56px' },
  css: `
.logos > span { padding-block: 1rem; font-size: 1.75rem; font-weight: 700; white-space: nowrap; }
.logos svg { width: 2rem; margin-inline-end: 0.5rem; vertical-align: -0.35rem; fill: currentColor; }`,
};
