import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { trimBase } from '../../src/cloudinary/split.js';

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
  limits?: Partial<Limits>;
}

export interface Settings extends Required<Omit<ImageOriginOptions, 'secret' | 'cacheDir' | 'limits'>> {
  secret?: string;
  cacheDir?: string;
  limits: Limits;
}

const DEFAULTS = { base: '', transformations: {}, presets: [], cacheBytes: 500e6, maxAge: 3600 };

const DEFAULT_LIMITS: Limits = {
  sourcePixels: 100e6,
  sourceBytes: 100e6,
  outputPixels: 25e6,
  intermediatePixels: 100e6,
  animationPixels: 50e6,
  frames: 500,
  components: 40,
  layers: 10,
  urlLength: 2048,
  // sharp shares Node's four worker threads with the file system, which should keep one.
  concurrency: Math.min(availableParallelism(), 3),
  queue: 256,
};

export const invalidOption = (name: string, problem: string): TypeError =>
  new TypeError(`Invalid image origin option "${name}": ${problem}`);

/** A misspelt `secret` or limit would otherwise leave a server open without a word. */
export function refuseUnknown(given: object, known: readonly string[], prefix = ''): void {
  const stranger = Object.keys(given).find((name) => !known.includes(name));
  if (stranger !== undefined)
    throw invalidOption(prefix + stranger, `no such option; known: ${known.join(', ')}`);
}

/** A number may come as text, from a file of options or from the environment. */
function readWhole(name: string, value: unknown, least: number): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (Number.isInteger(number) && (number as number) >= least) return number as number;
  const shown =
    typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  throw invalidOption(name, `expected a whole number of ${least} or more, not ${shown}`);
}

const defined = <T extends object>(values: T): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;

/** The same options, with their relative paths starting at `folder`. */
export function resolvePaths<T extends Partial<ImageOriginOptions>>(options: T, folder: string): T {
  const paths = (['root', 'cacheDir', 'transformations'] as const).flatMap((name) => {
    const path = options[name];
    return typeof path === 'string' && path ? [[name, resolve(folder, path)]] : [];
  });
  return { ...options, ...Object.fromEntries(paths) };
}

export function readOptions(options: ImageOriginOptions): Settings {
  if (typeof options?.root !== 'string' || !options.root)
    throw invalidOption('root', 'expected the path of a folder');
  refuseUnknown(options, ['root', 'secret', 'cacheDir', 'limits', ...Object.keys(DEFAULTS)]);
  refuseUnknown(options.limits ?? {}, Object.keys(DEFAULT_LIMITS), 'limits.');
  const limits = { ...DEFAULT_LIMITS, ...defined(options.limits ?? {}) };
  const settings = { ...DEFAULTS, ...defined(options), root: resolve(options.root), limits };
  const { root, base, secret, presets, cacheDir } = settings;

  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw invalidOption('root', `${root} is not a folder`);
  if (typeof base !== 'string' || !/^(\/[^?#]*)?$/.test(base)) {
    throw invalidOption('base', `expected a path such as /media, not ${String(base)}`);
  }
  if (secret !== undefined && (typeof secret !== 'string' || !secret))
    throw invalidOption('secret', 'expected some text');
  if (cacheDir !== undefined && typeof cacheDir !== 'string')
    throw invalidOption('cacheDir', 'expected a path');
  if (!Array.isArray(presets)) throw invalidOption('presets', 'expected a list');
  const cacheBytes = readWhole('cacheBytes', settings.cacheBytes, 0);
  const maxAge = readWhole('maxAge', settings.maxAge, 0);
  for (const name of Object.keys(limits) as (keyof Limits)[])
    limits[name] = readWhole(`limits.${name}`, limits[name], name === 'queue' || name === 'layers' ? 0 : 1);
  return { ...settings, cacheBytes, maxAge, base: trimBase(base) };
}
