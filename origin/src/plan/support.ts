import type { Component } from '../../../src/cloudinary/component.js';
import { COMPASS_POINTS, words } from '../../../src/cloudinary/vocabulary.js';
import { unsupported } from '../errors.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { BLEND_MODES } from '../pixels/compose.js';
import { EFFECTS } from '../pixels/effects.js';

const FLAGS = words(
  'attachment ignore_aspect_ratio layer_apply no_overflow progressive relative text_disallow_overflow tiled',
);
/** These ask for what the origin does anyway. */
const IDLE_FLAGS = words(
  'animated awebp force_strip lossy preserve_transparency rasterize sanitize strip_profile',
);

const always = (): boolean => true;
const isLocalLayer = (value: string): boolean =>
  !/^(fetch|video|audio|subtitles|lut|private|authenticated|facebook|twitter|twitter_name|gravatar):/.test(
    value,
  );

/** By key: whether a value that Cloudinary takes can be carried out here. */
const RUNS_HERE: ReadonlyMap<string, (value: string) => boolean> = new Map([
  ...[...words('a ar bo co d dpr h if o r x y z')].map((key) => [key, always] as const),
  ['b', (value: string) => !/^(blurred|gen_fill|auto:(?!(border|predominant)$))/.test(value)],
  ['c', (value) => !value.startsWith('imagga')],
  ['cs', (value) => /^(srgb|tinysrgb|no_cmyk)$/.test(value)],
  ['e', (value) => EFFECTS.has(value.split(':')[0]!) || BLEND_MODES.has(value) || /^trim(:|$)/.test(value)],
  ['f', (value) => /^auto(:image|:animated)?$/.test(value) || OUTPUT_FORMATS.has(value.toLowerCase())],
  [
    'g',
    (value) =>
      COMPASS_POINTS.has(value) ||
      /^(xy_center|(auto|faces?)(:(auto|center|faces?|subject|classic))*)$/.test(value),
  ],
  ['l', isLocalLayer],
  ['pg', (value) => /^\d+$/.test(value)],
  ['q', (value) => !/jpegmini|qmax/.test(value)],
  ['u', isLocalLayer],
  ['w', (value) => !value.startsWith('auto')],
]);

export function demandSupport(key: string, value: string): void {
  const runs = RUNS_HERE.get(key);
  // What a variable holds is judged once it is known.
  if (!runs || !(value.startsWith('$') || runs(value))) throw unsupported(`${key}_${value}`);
}

/** Refuses whatever would otherwise be skipped, leaving a picture unlike Cloudinary's. */
export function demandChainSupport(chain: readonly Component[]): void {
  for (const { parameters, flags } of chain) {
    for (const [key, value] of parameters) demandSupport(key, value);
    for (const flag of flags.keys())
      if (!FLAGS.has(flag) && !IDLE_FLAGS.has(flag)) throw unsupported(`fl_${flag}`);
  }
}
