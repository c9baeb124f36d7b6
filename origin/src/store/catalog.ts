import { OriginError, badRequest, undecodable } from '../errors.js';
import { needsHeicDecoder } from '../heic/heic.js';
import type { Limits } from '../options.js';
import { Queue } from '../queue.js';
import { sharp } from '../sharp.js';
import { readOriginal, type Original } from './originals.js';

/** What an original's header says. */
export interface Header {
  format: string;
  /** As stored, before any EXIF rotation. */
  stored: { width: number; height: number };
  upright: { width: number; height: number };
  /** As EXIF numbers it. */
  orientation?: number;
  /** Whether its pixels must come from the HEIC decoder. */
  isHeic: boolean;
  hasAlpha: boolean;
  pages: number;
  /** Whether it can be decoded a strip at a time, rather than all at once. */
  streams: boolean;
  /** Milliseconds for each frame of an animation. */
  delay?: number[];
  loop?: number;
}

const DECODERS = ['jpeg', 'png', 'webp', 'gif', 'tiff', 'heif', 'svg'];
const REMEMBERED = 2000;

async function readHeader(original: Original): Promise<Header> {
  const bytes = await readOriginal(original);
  try {
    const metadata = await sharp(bytes, { limitInputPixels: false, failOn: 'error' }).metadata();
    const { format, width, height, autoOrient, orientation, hasAlpha, delay, loop } = metadata;
    if (!DECODERS.includes(format)) throw new Error(`${format} is not a format that is read`);
    const name = metadata.compression === 'av1' ? 'avif' : format;
    const streams = (format === 'jpeg' || format === 'png') && !metadata.isProgressive;
    const stored = { width, height };
    const isHeic = needsHeicDecoder(metadata);
    // The decoder gives a HEIC file's primary picture alone.
    const pages = isHeic ? 1 : (metadata.pages ?? 1);
    return {
      format: name,
      stored,
      upright: autoOrient,
      orientation,
      isHeic,
      hasAlpha,
      pages,
      streams,
      delay,
      loop,
    };
  } catch (error) {
    throw undecodable(original.id, error);
  }
}

/** Remembers headers, so that a request can be held to the limits without waiting for those being made. */
export class Catalog {
  readonly #headers = new Map<string, Promise<Header>>();
  readonly #limits: Limits;
  readonly #reads: Queue;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#reads = new Queue(limits.concurrency, limits.queue);
  }

  async header(original: Original): Promise<Header> {
    const { sourceBytes, sourcePixels } = this.#limits;
    if (original.bytes === 0)
      throw new OriginError(422, `Cannot process ${original.id}, which is an empty file`);
    if (original.bytes > sourceBytes)
      throw badRequest(`${original.id} is over the limit of ${sourceBytes} bytes`);
    const header = await (this.#headers.get(original.stamp) ?? this.#read(original));
    const { width, height } = header.stored;
    if (width * height <= sourcePixels) return header;
    throw badRequest(`${original.id} is ${width}x${height}, over the limit of ${sourcePixels} source pixels`);
  }

  #read(original: Original): Promise<Header> {
    const header = this.#reads.run(() => readHeader(original));
    header.catch(() => this.#headers.delete(original.stamp));
    this.#headers.set(original.stamp, header);
    if (this.#headers.size > REMEMBERED) this.#headers.delete(this.#headers.keys().next().value!);
    return header;
  }
}
