import { createHash } from 'node:crypto';
import { WIDTHS } from '../export/photo.js';
import type { ImageOriginOptions } from '../options.js';
import { createImageOrigin, type ImageOrigin } from '../origin.js';
import { sharp } from '../sharp.js';
import type { Ladder } from './manifest.js';

/** With the blurred placeholder's. */
const LADDER = [32, ...WIDTHS];

export interface Output {
  write(name: string, content: string | Buffer): void;
  warn(message: string): void;
}

interface Written {
  name: string;
  width: number;
  height: number;
}

/** Turns the origin's answers into the files of a build, which all lie in one folder. */
export class StaticFiles {
  readonly #origin: ImageOrigin;
  readonly #output: Output;
  readonly #written = new Set<string>();

  constructor(options: ImageOriginOptions, output: Output) {
    this.#origin = createImageOrigin({ ...options, secret: undefined });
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
    const response = await this.#origin(new Request(`http://origin${path}`, { headers: { accept } }));
    if (!response.ok) return response.headers.get('x-cld-error')!;
    const extension = response.headers.get('content-type')!.slice('image/'.length);
    return { content: Buffer.from(await response.arrayBuffer()), extension };
  }

  /** What the origin has at `path`. If it refuses, a warning names `source`. */
  async fetch(path: string, source: string, identity?: string): Promise<Written | undefined> {
    // Every browser that runs the slider reads WebP.
    const answer = await this.ask(path, 'image/webp');
    if (typeof answer === 'string') return void this.#output.warn(`${source}: ${answer}`);
    const { content, extension } = answer;
    const { width, height } = await sharp(content).metadata();
    return { name: this.write(content, extension, identity), width, height };
  }

  async ladder(pathAt: (width: number) => string, source: string): Promise<Ladder | undefined> {
    const made = await Promise.all(LADDER.map((width) => this.fetch(pathAt(width), source)));
    const files = made.filter((file) => file !== undefined);
    const largest = files.at(-1);
    return (
      largest && {
        shape: largest.width / largest.height,
        files: files.map(({ width, name }) => [width, name]),
      }
    );
  }
}
