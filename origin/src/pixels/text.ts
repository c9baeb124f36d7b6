import type { TextAlign } from 'sharp';
import { badRequest, unsupported } from '../errors.js';
import type { Size } from '../plan/geometry.js';
import { sharp } from '../sharp.js';
import type { Budget } from './budget.js';
import { toHex, type Color } from './color.js';
import { openRaw, sizeOf, type Picture } from './picture.js';

export interface TextLayer {
  text: string;
  /** As in the URL: `Arial_40_bold`. */
  style: string;
  color: Color;
  /** Pixels for each pixel that the style names. */
  density: number;
  /** The width at which lines wrap. */
  wrapAt?: number;
}

interface Style {
  family: string;
  size: number;
  attributes: string[];
  align: TextAlign;
  justify: boolean;
  letterSpacing: number;
  lineSpacing: number;
}

const MAX_CHARACTERS = 1000;
const MAX_FONT_PIXELS = 2000;
/** Pango measures in 1024ths of a point, and a point is a pixel at 72 dpi. */
const PANGO_UNITS = 1024;

const KEYWORDS: ReadonlyMap<string, Partial<Style> | string> = new Map(
  Object.entries({
    normal: {},
    none: {},
    bold: 'weight="bold"',
    light: 'weight="light"',
    thin: 'weight="100"',
    italic: 'style="italic"',
    underline: 'underline="single"',
    strikethrough: 'strikethrough="true"',
    left: { align: 'left' },
    start: { align: 'left' },
    center: { align: 'centre' },
    right: { align: 'right' },
    end: { align: 'right' },
    justify: { justify: true },
  } as const),
);

function parseStyle(text: string, density: number): Style {
  const [, family, points, rest = ''] = /^([\p{L}\d][\p{L}\d -]*)_(\d+(?:\.\d+)?)(_.*)?$/su.exec(text) ?? [];
  if (!family)
    throw badRequest(`Invalid text style ${text}: expected an installed font and a size, such as Arial_40`);
  const size = Number(points) * density;
  if (size < 1 || size > MAX_FONT_PIXELS)
    throw badRequest(`The font size must come to 1 to ${MAX_FONT_PIXELS} pixels`);
  const style: Style = {
    family,
    size,
    attributes: [],
    align: 'left',
    justify: false,
    letterSpacing: 0,
    lineSpacing: 0,
  };
  for (const [, spacing, amount, word] of rest.matchAll(
    /_(?:(letter|line)_spacing_(-?\d{1,4}(?:\.\d+)?)|([^_]*))/g,
  )) {
    const meaning =
      word === undefined ? { [`${spacing}Spacing`]: Number(amount) * density } : KEYWORDS.get(word);
    if (!meaning) throw unsupported(`The text style ${word}`);
    if (typeof meaning !== 'string') Object.assign(style, meaning);
    // Pango refuses an attribute that is given twice.
    else
      style.attributes = [
        ...style.attributes.filter((old) => old.split('=')[0] !== meaning.split('=')[0]),
        meaning,
      ];
  }
  return style;
}

/** A generous guess, a square for each character, to hold text to the limits before it is drawn. */
function estimate(text: string, { size, letterSpacing, lineSpacing }: Style, wrapAt = Infinity): Size {
  const widths = text
    .split('\n')
    .map((line) => Math.max(line.length, 1) * (size + Math.max(letterSpacing, 0)));
  const lines = widths.reduce(
    (sum, width) => sum + Math.max(1, Math.ceil(width / Math.max(wrapAt, size))),
    0,
  );
  return {
    width: Math.ceil(Math.min(Math.max(...widths), wrapAt)),
    height: Math.ceil(lines * (size * 1.25 + Math.max(lineSpacing, 0))),
  };
}

function markup(text: string, style: Style, color: Color): string {
  const attributes = [
    `font_family="${style.family},sans-serif"`,
    `size="${Math.round(style.size * PANGO_UNITS)}"`,
    `letter_spacing="${Math.round(style.letterSpacing * PANGO_UNITS)}"`,
    `foreground="${toHex(color)}"`,
    `fgalpha="${Math.max(1, Math.round(color.alpha * 65535))}"`,
    ...style.attributes,
  ];
  return `<span ${attributes.join(' ')}>${text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</span>`;
}

/** Draws text, cut to its ink. In a rehearsal it draws nothing, and gives a picture of the estimated size. */
export async function textPicture(layer: TextLayer, budget: Budget, rehearsal: boolean): Promise<Picture> {
  const style = parseStyle(layer.style, layer.density);
  const text = layer.text.replace(/(?!\n)[\p{Cc}\uFFFE\uFFFF]/gu, ' ');
  if (!text.trim()) throw badRequest('A text layer needs some text');
  if (text.length > MAX_CHARACTERS)
    throw badRequest(`The text is over the limit of ${MAX_CHARACTERS} characters`);
  const guess = estimate(text, style, layer.wrapAt);
  budget.spend(guess);
  const still = { frames: 1, hasAlpha: true, budget };
  if (rehearsal)
    return { ...still, ...guess, pipeline: () => Promise.reject(new Error('A rehearsal has no pixels')) };

  const { align, justify, lineSpacing } = style;
  const layout = {
    width: layer.wrapAt,
    align,
    justify,
    spacing: Math.round(lineSpacing),
    wrap: 'word-char',
  } as const;
  const { data, info } = await sharp({
    text: { text: markup(text, style, layer.color), dpi: 72, rgba: true, ...layout },
  })
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch((error: Error) => {
      throw badRequest(`Cannot draw the text: ${error.message.split('\n')[0]}`);
    });
  // A few characters are far wider than the guess.
  budget.spend(info);
  return { ...still, ...sizeOf(info), pipeline: async () => openRaw(data, info, info.channels) };
}
