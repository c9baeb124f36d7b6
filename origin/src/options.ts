import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import * as z from 'zod';
import { trimBase } from '../../src/cloudinary/split.js';
import { expecting, folderPath, parseOptions, someText } from './option-checks.js';
import type { Cors } from './request/cors.js';

export interface Limits {
  /** Pixels in an original. Default: 100 million. */
  sourcePixels: number;
  /** Bytes in an original. Default: 100 MB. */
  sourceBytes: number;
  /** Pixels in a result, or in one frame of it. Default: 25 million. */
  outputPixels: number;
  /** Pixels after any one step, over all frames. All steps together may make five times this. Default: 100 million. */
  intermediatePixels: number;
  /** Pixels over all frames, past which an animation is not enlarged. Default: 50 million. */
  animationPixels: number;
  /** Frames in an animation. Default: 500. */
  frames: number;
  /** Components in a chain, with names expanded. Default: 40. */
  components: number;
  /** Image and text layers. Default: 10. */
  layers: number;
  /** Characters in the path and query. Default: 2048. */
  urlLength: number;
  /** Pictures made at once. Default: the number of cores, up to 3. */
  concurrency: number;
  /** Pictures that may wait their turn before the answer is 503. Default: 256. */
  queue: number;
}

/** The attributes of a slider whose sizes are to be served unsigned. */
export interface SliderPreset {
  transformation?: string;
  crop?: string;
  gravity?: string;
  quality?: string | number;
}

export interface ImageOriginOptions {
  /** The folder of originals. */
  root: string;
  /** The path in front of `/image/upload` in the requests that the origin is given. Default: none. */
  base?: string;
  /** Named transformations for `t_<name>`, or the path of a JSON file that holds them. */
  transformations?: Readonly<Record<string, string>> | string;
  /** With this, only signed URLs, `presets` and the sizes of a slider with default attributes are served. */
  secret?: string;
  /** Served unsigned despite `secret`: a chain as text, or the attributes of a slider. */
  presets?: readonly (string | SliderPreset)[];
  /** Default: a private folder in the system's temporary folder. */
  cacheDir?: string;
  /** The most that the cache holds; 0 turns it off. Default: 500 MB. */
  cacheBytes?: number;
  /** Seconds for which a client may keep a picture whose URL has no version. Default: 3600. */
  maxAge?: number;
  /** The origins that may read the pictures by script, such as `https://example.com`, or `'*'`. Default: none. */
  cors?: string | readonly string[];
  limits?: Partial<Limits>;
}

export interface Settings extends Required<
  Omit<ImageOriginOptions, 'secret' | 'cacheDir' | 'cors' | 'limits'>
> {
  cors: Cors;
  secret?: string;
  cacheDir?: string;
  limits: Limits;
}

/** A number may come as text, from a file of options or from the environment. */
function whole(least: number, usual: number): z.ZodType<number> {
  const isWhole = (value: number): boolean => Number.isInteger(value) && value >= least;
  return z
    .custom(
      (value) => ['number', 'string'].includes(typeof value) && `${value}`.trim() && isWhole(Number(value)),
      expecting(`a whole number of ${least} or more`),
    )
    .transform(Number)
    .default(usual);
}

const LIMITS = z.strictObject({
  sourcePixels: whole(1, 100e6),
  sourceBytes: whole(1, 100e6),
  outputPixels: whole(1, 25e6),
  intermediatePixels: whole(1, 100e6),
  animationPixels: whole(1, 50e6),
  frames: whole(1, 500),
  components: whole(1, 40),
  layers: whole(0, 10),
  urlLength: whole(1, 2048),
  // sharp shares Node's four worker threads with the file system, which should keep one.
  concurrency: whole(1, Math.min(availableParallelism(), 3)),
  queue: whole(0, 256),
});

const attribute = z
  .string(expecting('some text'))
  .nullish()
  .transform((text) => text ?? undefined);
const SLIDER_PRESET = z.strictObject({
  transformation: attribute,
  crop: attribute,
  gravity: attribute,
  quality: z.union([z.number(), attribute], expecting('a number or some text')).optional(),
});

/** As a browser writes it. A path would suggest that only some pages of that site are let in. */
const ORIGIN = z
  .string(expecting("'*' or origins such as https://example.com"))
  .trim()
  .regex(/^(\*|[a-z][\w+.-]*:\/\/[^/?#*@\s]+\/?)$/i)
  .refine((text) => text === '*' || URL.canParse(text), expecting('an origin such as https://example.com'))
  .transform((text) => (text === '*' ? text : `${new URL(text).protocol}//${new URL(text).host}`));

const OPTIONS = z.strictObject({
  root: folderPath,
  base: z
    .string(expecting('a path such as /media'))
    .regex(/^(\/[^?#]*)?$/)
    .transform(trimBase)
    .default(''),
  // `readNamed` checks these, as they may be in a file.
  transformations: z.custom<Settings['transformations']>().default({}),
  secret: someText.min(1).optional(),
  presets: z
    .array(z.union([z.string(), SLIDER_PRESET], expecting('text or an object')), expecting('a list'))
    .default([]),
  cacheDir: z.string(expecting('a path')).optional(),
  cacheBytes: whole(0, 500e6),
  maxAge: whole(0, 3600),
  cors: z
    .preprocess((value) => [value ?? []].flat(), z.array(ORIGIN))
    .transform((origins): Cors => (origins.includes('*') ? '*' : origins))
    .default([]),
  limits: z.preprocess((value) => value ?? {}, LIMITS).prefault({}),
});

/** The same options, with their relative paths starting at `folder`. */
export function resolvePaths<T extends Partial<ImageOriginOptions>>(options: T, folder: string): T {
  const paths = (['root', 'cacheDir', 'transformations'] as const).flatMap((name) => {
    const path = options[name];
    return typeof path === 'string' && path ? [[name, resolve(folder, path)]] : [];
  });
  return { ...options, ...Object.fromEntries(paths) };
}

export function readOptions(options: ImageOriginOptions): Settings {
  const settings = parseOptions(OPTIONS, options);
  return { ...settings, root: resolve(settings.root) };
}
