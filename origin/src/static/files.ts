import { createHash } from 'node:crypto';
import pMap from 'p-map';
import { WIDTHS } from '../export/photo.js';
import type { ImageOriginOptions } from '../options.js';
import { openOrigin, type OpenOrigin } from '../origin.js';
import { sharp } from '../sharp.js';
import type { Ladder } from './manifest.js';
import { findMiddles } from './middles.js';

/** With the blurred placeholder's. */
const LADDER = [32, ...WIDTHS];

/** The face detector ends when it has nothing to do, and takes a second to start, so some pictures must wait for it. */
const SEARCHES_AT_ONCE = 4;

export interface MadeLadder extends Pick<Ladder, 'shape' | 'files'> {
  largest: { path: string; content: Buffer };
}

export interface Output {
  write(name: string, content: string | Buffer): void;
  warn(message: string): void;
}

/** What a file with this content is named after. */
export type Identity = (content: Buffer) => string | Buffer;

interface Written {
  name: string;
  width: number;
  height: number;
  content: Buffer;
}

/** Turns the origin's answers into the files of a build, which all lie in one folder. */
export class StaticFiles {
  readonly #origin: OpenOrigin;
  readonly #output: Output;
  readonly #written = new Set<string>();

  constructor(options: ImageOriginOptions, output: Output) {
    this.#origin = openOrigin({ ...options, secret: undefined });
    this.#output = output;
  }

  /** The file is named after its content, or after `identity`. */
  write(content: string | Buffer, extension: string, identity = content): string {
    const name = `${createHash('sha256').update(identity).digest('hex').slice(0, 16)}.${extension}`;
    if (!this.#written.has(name)) this.#output.write(name, content);
    this.#written.add(name);
    return name;
  }

  /** The origin's answer, or the reason for its refusal. */
  async ask(path: string, accept: string): Promise<{ content: Buffer; extension: string } | string> {
    const response = await this.#origin.serve(new Request(`http://origin${path}`, { headers: { accept } }));
    if (!response.ok) return response.headers.get('x-cld-error')!;
    const extension = response.headers.get('content-type')!.slice('image/'.length);
    return { content: Buffer.from(await response.arrayBuffer()), extension };
  }

  /** What the origin has at `path`. If it refuses, a warning names `source`. */
  async fetch(path: string, source: string, identityOf: Identity): Promise<Written | undefined> {
    // Every browser that runs the slider reads WebP.
    const answer = await this.ask(path, 'image/webp');
    if (typeof answer === 'string') return void this.#output.warn(`${source}: ${answer}`);
    const { content, extension } = answer;
    const { width, height } = await sharp(content).metadata();
    return { name: this.write(content, extension, identityOf(content)), width, height, content };
  }

  async ladder(
    pathAt: (width: number) => string,
    source: string,
    identityOf: Identity,
  ): Promise<MadeLadder | undefined> {
    const made = await Promise.all(LADDER.map((width) => this.fetch(pathAt(width), source, identityOf)));
    const files = made.filter((file) => file !== undefined);
    const largest = files.at(-1);
    if (!largest) return undefined;
    return {
      shape: largest.width / largest.height,
      files: files.map(({ width, name }) => [width, name]),
      largest: { path: pathAt(LADDER[made.indexOf(largest)]!), content: largest.content },
    };
  }

  withMiddles(ladders: MadeLadder[]): Promise<Ladder[]> {
    return pMap(
      ladders,
      async ({ largest: { path, content }, ...ladder }) => ({
        ...ladder,
        ...(await findMiddles(content, await this.#origin.facesAt(path))),
      }),
      { concurrency: SEARCHES_AT_ONCE },
    );
  }
}
