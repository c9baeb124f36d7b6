import { element, type Markup } from './tree.js';

const ALTS = {
  'autumn-ridge': 'A grey ridge behind autumn woods',
  dandelions: 'Dandelions in a low sun',
  'dogs-window': 'Two dogs at a wooden window',
  'drum-and-wine': 'A hand drum and a glass of wine',
  'fig-bowl': 'Half a fig in a red bowl',
  'forest-stream': 'A stream between pale rocks',
  galaxies: 'Hundreds of distant galaxies',
  'mountain-trail': 'A trail towards rocky peaks',
  paintbrushes: 'Brushes stained with paint',
  'summit-sunset': 'A sunset from a summit',
};

export type PhotoName = keyof typeof ALTS;

export const photo = (name: PhotoName, ...children: Markup[]): Markup =>
  element('slider-slide', { src: `${name}.jpg`, alt: ALTS[name] }, ...children);

export const photos = (...names: PhotoName[]): Markup[] => names.map((name) => photo(name));
