import { escapePublicId } from './escape.js';
import type { Layer, TextLayer } from './step.js';

/** Text is decoded twice, so whatever would end a parameter or start an escape is encoded twice. */
export function escapeLayerText(text: string): string {
  const once = text.replace(/[,/%]/g, encodeURIComponent).replaceAll('%', '%25');
  return escapePublicId(once).replace(
    /[:()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Folders in the ID of a layer or default image are written with colons. */
export const writeLayerId = (id: string): string => escapePublicId(id).replaceAll('/', ':');

function writeText(layer: TextLayer): string {
  const { text, fontFamily, fontSize, letterSpacing, lineSpacing } = layer;
  if (!fontFamily || !fontSize) throw new TypeError('A text layer needs a fontFamily and a fontSize');
  if (text === '') throw new TypeError('A text layer needs some text');
  const style = [
    fontFamily,
    fontSize,
    layer.fontWeight,
    layer.fontStyle,
    layer.textDecoration,
    layer.textAlign,
    layer.stroke && 'stroke',
    letterSpacing !== undefined && `letter_spacing_${letterSpacing}`,
    lineSpacing !== undefined && `line_spacing_${lineSpacing}`,
  ].filter((word) => word && word !== 'normal' && word !== 'none');
  // Splitting on a group puts the variables at the odd places.
  const pieces = String(text).split(/(\$\([a-zA-Z][a-zA-Z\d]*\))/);
  const content = pieces.map((piece, index) => (index % 2 ? piece : escapeLayerText(piece))).join('');
  return `text:${keepVariables(writeLayerId(style.join('_')))}:${content}`;
}

const keepVariables = (escaped: string): string => escaped.replaceAll('%24', '$');

function base64Url(address: string): string {
  const ascii = address.replace(/[^!-~]|["<>\\^`{|}]/gu, escapePublicId);
  return btoa(ascii).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function writeLayer(layer: Layer): string {
  if (typeof layer === 'string') return keepVariables(writeLayerId(layer));
  if ('text' in layer) return writeText(layer);
  if ('url' in layer) return `fetch:${base64Url(layer.url)}`;
  throw new TypeError('A layer is a public ID, { text, fontFamily, fontSize } or { url }');
}
