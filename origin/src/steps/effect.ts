import { badRequest } from '../errors.js';
import { findContent } from '../pixels/analyze.js';
import { parseColor } from '../pixels/color.js';
import { BLEND_MODES } from '../pixels/compose.js';
import { EFFECTS, type Effect } from '../pixels/effects.js';
import { derive, remembered, settle, sizeOf, type Picture } from '../pixels/picture.js';
import { cut } from '../pixels/reframe.js';
import type { Parameters } from '../plan/parameters.js';

const TRIM_TOLERANCE: Effect['levels'] = [0, 100, 10];
/** sharp refuses to trim anything smaller. */
const LEAST_TRIMMED_SIDE = 3;

/** The name, and whatever follows its colon. */
function readEffect(parameters: Parameters): [name?: string, options?: string] {
  const raw = parameters.raw('e');
  const [name, ...options] = (raw?.startsWith('$') ? parameters.word('e') : raw)?.split(':') ?? [];
  return [name, options.join(':')];
}

function readLevel(parameters: Parameters, name: string, text: string, levels: Effect['levels']): number {
  if (!levels) {
    if (text) throw badRequest(`e_${name} takes no level`);
    return 0;
  }
  const [min, max, usual] = levels;
  const level = text ? parameters.compute(text) : usual;
  return Math.min(Math.max(level, min), max);
}

/** `e_contrast` has a longer form too. Its linear kind counts from 100 rather than from 0. */
function shortContrast(options: string): string {
  const level = /(?:^|;)level_([^;]+)/.exec(options)?.[1];
  if (options.includes('type_linear')) return `${level ?? 100}_sub_100`;
  return level ?? options.replace('type_sigmoidal', '');
}

/** `e_trim`, whose size is not known until its input has been made. A rehearsal takes it to cut nothing. */
export async function trim(input: Picture, parameters: Parameters, rehearsal: boolean): Promise<Picture> {
  const [name, options = ''] = readEffect(parameters);
  if (name !== 'trim') return input;
  const [, level = '', color] = /^([\d.]+|\$[^:]+)?:?(.+)?$/s.exec(options)!;
  const tolerance = readLevel(parameters, name, level, TRIM_TOLERANCE);
  const background = color ? parseColor(color) : undefined;
  input.budget.spend(input, input.frames);
  if (rehearsal || Math.min(input.width, input.height) < LEAST_TRIMMED_SIDE) return input;
  const picture = remembered(input);
  const content = await findContent(await settle(await picture.pipeline(0)), tolerance, background);
  return cut(picture, { scaled: picture, canvas: content }, content);
}

/** Any other effect. A blend mode is left to the placing of its layer. */
export function applyEffect(picture: Picture, parameters: Parameters, placesLayer: boolean): Picture {
  const [name = '', options = ''] = readEffect(parameters);
  if (BLEND_MODES.has(name) && !placesLayer)
    throw badRequest(`e_${name} belongs beside l_ or fl_layer_apply`);
  const effect = EFFECTS.get(name);
  if (!effect) return picture;
  const level = readLevel(
    parameters,
    name,
    name === 'contrast' ? shortContrast(options) : options,
    effect.levels,
  );
  const color = parseColor(parameters.word('co') ?? 'gray');
  const applyTo = (input: Picture): Picture => ({
    ...derive(input, {}, (open) => effect.apply({ open, level, color, ...sizeOf(input) })),
    drawnAt: input.drawnAt && ((size) => applyTo(input.drawnAt!(size))),
  });
  return applyTo(picture);
}
