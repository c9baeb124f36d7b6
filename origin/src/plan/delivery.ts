import { badRequest } from '../errors.js';
import { OUTPUT_FORMATS, canAnimate, type OutputFormat } from '../formats.js';
import type { Limits } from '../options.js';
import type { Client } from '../request/client.js';
import { area, type Size } from './geometry.js';

/** What the chain asked for, wherever in it: the last `f_` and `q_`. */
export interface Wishes {
  format?: string;
  quality?: string;
  progressive?: boolean;
}

export interface Encoding {
  format: OutputFormat;
  quality: number;
  chromaSubsampling: '4:2:0' | '4:4:4';
  progressive: boolean;
}

interface Result extends Size {
  frames: number;
  hasAlpha: boolean;
}

/** Fixed figures: the same number means something else to each encoder. `usual` applies with no `q_`. */
const QUALITIES: Record<string, Record<string, number>> = {
  jpeg: { usual: 80, best: 88, good: 78, eco: 65, low: 50 },
  webp: { usual: 80, best: 86, good: 75, eco: 62, low: 48 },
  avif: { usual: 55, best: 64, good: 52, eco: 43, low: 33 },
};
/** Beyond this, AVIF takes too long and too much memory to be the automatic choice. */
const MAX_AUTOMATIC_AVIF_PIXELS = 5e6;
/** The longest side that WebP can hold, and that sharp writes as AVIF. */
export const MAX_OUTPUT_SIDE = 16383;

function automaticFormat(result: Result, usual: OutputFormat, client: Client): OutputFormat {
  if (result.frames > 1) return client.webp.includes('gif') ? 'webp' : 'gif';
  const common = usual === 'png' || usual === 'gif' ? usual : result.hasAlpha ? 'png' : 'jpeg';
  if (client.avif.includes(common) && area(result) <= MAX_AUTOMATIC_AVIF_PIXELS) return 'avif';
  return client.webp.includes(common) ? 'webp' : common;
}

/** The format comes from `f_`, else the first of `fallbacks` (the extension, then the original's) that can be written. */
export function chooseEncoding(
  result: Result,
  wishes: Wishes,
  fallbacks: readonly string[],
  client: Client,
): Encoding {
  const written = fallbacks.map((name) => OUTPUT_FORMATS.get(name)).find(Boolean);
  const usual = written ?? (result.hasAlpha || fallbacks.includes('svg') ? 'png' : 'jpeg');
  const asked = wishes.format?.toLowerCase() ?? '';
  const format = asked.startsWith('auto')
    ? automaticFormat(result, usual, client)
    : (OUTPUT_FORMATS.get(asked) ?? usual);

  const [amount = 'usual', ...options] = wishes.quality?.split(':') ?? [];
  const levels = QUALITIES[format] ?? QUALITIES.jpeg!;
  const level = options.find((option) => option in levels) ?? (client.saveData ? 'eco' : 'good');
  return {
    format,
    quality: levels[amount === 'auto' ? level : amount] ?? Number(amount),
    chromaSubsampling: options.includes('444') ? '4:4:4' : '4:2:0',
    progressive: wishes.progressive ?? false,
  };
}

export const isAnimated = (result: Result, { format }: Encoding): boolean =>
  result.frames > 1 && canAnimate(format);

export function demandOutputLimits(result: Size, { outputPixels }: Limits): void {
  const made = `The result, ${result.width}x${result.height},`;
  if (area(result) > outputPixels)
    throw badRequest(`${made} is over the limit of ${outputPixels} output pixels`);
  if (Math.max(result.width, result.height) > MAX_OUTPUT_SIDE) {
    throw badRequest(`${made} has a side over the limit of ${MAX_OUTPUT_SIDE}`);
  }
}
