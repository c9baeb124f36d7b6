import type { Blend } from 'sharp';
import { decodeLeniently, type Component } from '../../../src/cloudinary/component.js';
import { parseExpression } from '../../../src/cloudinary/expression.js';
import { badRequest, unsupported } from '../errors.js';
import { parseColor } from '../pixels/color.js';
import { BLEND_MODES, compose } from '../pixels/compose.js';
import type { Picture } from '../pixels/picture.js';
import type { TextLayer } from '../pixels/text.js';
import { align, area, cuts, overlap } from '../plan/geometry.js';
import type { Parameters } from '../plan/parameters.js';
import { followsContent } from './crop.js';
import { readPosition } from './resize.js';
import type { Stage } from './stage.js';

export const layerKey = ({ parameters }: Component): 'l' | 'u' => (parameters.has('l') ? 'l' : 'u');

/** Folders in the ID of a layer or default image are written with colons. */
export const toPublicId = (value: string): string => value.replaceAll(':', '/');

/** Every ID that a layer in the chain could come to name, since the cache must watch those files too. */
export function layerIds(chain: readonly Component[]): string[] {
  const values = chain.flatMap((component) => component.parameters.get(layerKey(component)) ?? []);
  const ids = values.filter((value) => !value.startsWith('text:'));
  if (!ids.some((id) => id.startsWith('$'))) return ids.map(toPublicId);
  const strings = chain
    .flatMap(({ variables }) => [...variables.values()].map(parseExpression))
    .flatMap((expression) => (expression?.kind === 'string' ? decodeLeniently(expression.value) : []));
  return [...ids, ...strings].map(toPublicId);
}

/** The text that a component lays on `base`, if that is what it does. */
export function readTextLayer(parameters: Parameters, base: Stage): TextLayer | undefined {
  const [, style, text = ''] =
    /^text:([^:]*):?(.*)$/s.exec(parameters.raw(layerKey(parameters.component))!) ?? [];
  if (style === undefined) return undefined;
  const width = parameters.length('w', base.picture.width, base.density);
  const wraps =
    width && parameters.word('c') === 'fit' && (!width.relative || parameters.hasFlag('relative'));
  // Decoding comes after the split, so that an encoded `$(name)` stays text.
  const pieces = text.split(/(\$\([a-zA-Z][a-zA-Z\d]*\))/);
  const fill = (piece: string, index: number): string =>
    index % 2 ? parameters.substitute(piece, /\$\((\w+)\)/) : decodeLeniently(piece);
  return {
    text: pieces.map(fill).join(''),
    style: parameters.substitute(style, /\$\(?([a-zA-Z][a-zA-Z\d]*)\)?/g),
    color: parseColor(parameters.word('co') ?? 'black'),
    density: base.density,
    wrapAt: wraps ? Math.max(1, Math.round(width.pixels)) : undefined,
  };
}

/** Lays a finished layer on its base. `placers` are the components that may place it; the last one wins. */
export function placeLayer(
  base: Stage,
  layer: Picture,
  placers: readonly Parameters[],
  rehearsal: boolean,
): Picture {
  const positions = placers.map((parameters) => readPosition(parameters, base));
  const {
    gravity = 'center',
    x,
    y,
  } = positions.findLast((given) => (given.gravity ?? given.x ?? given.y) !== undefined) ?? {};
  // Beside a crop, `g_auto` or `g_face` chose what to keep of the layer, and does not place it.
  const isCropsOwn =
    placers.length > 1 && placers[1]!.raw('g') === undefined && cuts(placers[0]!.word('c') ?? '');
  if (gravity.startsWith('face') && !isCropsOwn) throw unsupported(`Placing a layer with g_${gravity}`);
  const place =
    gravity === 'xy_center'
      ? { left: Math.round((x ?? 0) - layer.width / 2), top: Math.round((y ?? 0) - layer.height / 2) }
      : align(base.picture, layer, followsContent(gravity) ? 'center' : gravity, x, y);

  const flagged = (name: string): boolean => placers.some((parameters) => parameters.hasFlag(name));
  if (flagged('text_disallow_overflow') && !rehearsal) {
    const seen = overlap(base.picture, layer, place);
    if (!seen || area(seen) < area(layer))
      throw badRequest('The text overflows, which fl_text_disallow_overflow forbids');
  }
  const mode = placers
    .map((parameters) => parameters.word('e') ?? '')
    .findLast((effect) => BLEND_MODES.has(effect));
  const isUnderlay = layerKey(placers[0]!.component) === 'u';
  // Under the base, the two change places. To the other modes that makes no difference.
  const swapped = mode === 'overlay' ? 'hard-light' : (mode ?? 'dest-over');
  const blend = (isUnderlay ? swapped : (mode ?? 'over')) as Blend;
  return compose(base.picture, layer, {
    ...place,
    blend,
    tiled: flagged('tiled'),
    clipped: flagged('no_overflow'),
  });
}
