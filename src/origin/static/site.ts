import { createHash } from 'node:crypto';
import { escapeTransformation } from '../../cloudinary/escape.js';
import { photosIn, stemOf } from '../export/files.js';
import { WIDTHS } from '../export/photo.js';
import type { ImageOriginOptions } from '../options.js';
import { createImageOrigin, type ImageOrigin } from '../origin.js';
import { sharp } from '../sharp.js';
import { type Manifest, useStaticFiles } from './loader.js';

/** With the blurred placeholder's. */
const LADDER = [32, ...WIDTHS];

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`).exec(tag)?.slice(1).join('');

/** The pairs of a transformation and a slide's `src` in a page. */
function transformedIn(html: string): [string, string][] {
  return html.split(/(?=<image-slider\s)/).flatMap((part) => {
    const shared = attributeOf(/^<image-slider[^>]*/.exec(part)?.[0] ?? '', 'transformation');
    return (part.match(/<slider-slide\s[^>]*/g) ?? []).flatMap((tag): [string, string][] => {
      const [transformation, src] = [attributeOf(tag, 'transformation') || shared, attributeOf(tag, 'src')];
      return transformation && src ? [[transformation, src]] : [];
    });
  });
}

/** The files that stand in for the origin in a built site. They all lie in one folder, named as its `base`. */
export class StaticSite {
  readonly #origin: ImageOrigin;
  readonly #manifest: Manifest = {};
  #all?: Promise<void>;

  constructor(
    private readonly options: ImageOriginOptions & { base: string },
    private readonly output: {
      write(name: string, content: string | Buffer): void;
      warn(message: string): void;
    },
  ) {
    this.#origin = createImageOrigin({ ...options, secret: undefined });
  }

  /** Gives a page that asks nothing of the origin, and the script that it must load. `folder` is that of the files, as the page sees it. */
  async convert(html: string, folder: string): Promise<[html: string, script: string]> {
    const { base } = this.options;
    await (this.#all ??= this.#addAll());
    for (const [transformation, id] of transformedIn(html)) await this.#add(transformation, id);
    const address = new RegExp(
      `(?<=["'(\\s,=])${base.replace(/\W/g, '\\$&')}/image/upload/[^\\s"'<>)]*[^\\s"'<>),]`,
      'g',
    );
    const names = new Map<string, string | undefined>();
    for (const path of new Set(html.match(address))) names.set(path, (await this.#fetch(path))?.name);
    const code = `(${useStaticFiles})(${JSON.stringify(base)}, ${JSON.stringify(this.#manifest)});\n`;
    return [
      html.replace(address, (path) => (names.get(path) ? folder + names.get(path) : path)),
      folder + this.#write(code, 'js'),
    ];
  }

  /** A script may name any of them. */
  async #addAll(): Promise<void> {
    for (const file of photosIn(this.options.root)) {
      await this.#add('', file);
      const plain = this.#manifest['']!;
      if (plain[file]) plain[stemOf(file)] ??= plain[file];
    }
  }

  async #add(transformation: string, id: string): Promise<void> {
    const pictures = (this.#manifest[transformation] ??= {});
    if (pictures[id]) return;
    const steps = transformation && `${escapeTransformation(transformation)}/`;
    const path = id.split('/').map(encodeURIComponent).join('/');
    const made = await Promise.all(
      LADDER.map((width) =>
        this.#fetch(`${this.options.base}/image/upload/${steps}c_limit,w_${width}/f_webp/q_auto/v1/${path}`),
      ),
    );
    const files = made.filter((file) => file !== undefined);
    const largest = files.at(-1);
    if (largest)
      pictures[id] = {
        shape: largest.width / largest.height,
        files: files.map(({ width, name }) => [width, name]),
      };
  }

  async #fetch(path: string): Promise<{ name: string; width: number; height: number } | undefined> {
    // Every browser that runs the slider reads WebP.
    const response = await this.#origin(
      new Request(`http://origin${path}`, { headers: { accept: 'image/webp' } }),
    );
    if (!response.ok) return void this.output.warn(`${path}: ${response.headers.get('x-cld-error')}`);
    const content = Buffer.from(await response.arrayBuffer());
    const { width, height } = await sharp(content).metadata();
    return {
      name: this.#write(content, response.headers.get('content-type')!.slice('image/'.length)),
      width,
      height,
    };
  }

  readonly #written = new Set<string>();

  #write(content: string | Buffer, extension: string): string {
    const name = `${createHash('sha256').update(content).digest('hex').slice(0, 16)}.${extension}`;
    if (!this.#written.has(name)) this.output.write(name, content);
    this.#written.add(name);
    return name;
  }
}
