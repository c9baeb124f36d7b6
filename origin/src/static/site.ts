import { renditionUrl } from '../../../src/cloudinary/rendition.js';
import { trimBase } from '../../../src/cloudinary/split.js';
import { isPhoto, stemOf } from '../export/files.js';
import { filesIn } from '../export/walk.js';
import { SOURCE_EXTENSIONS } from '../formats.js';
import type { ImageOriginOptions } from '../options.js';
import { findOriginal } from '../store/originals.js';
import { StaticFiles, type Output } from './files.js';
import { pathOfFull } from './full-address.js';
import { useStaticFiles } from './loader.js';
import { readSource, type Ladder, type Manifest } from './manifest.js';

export interface Surroundings extends Output {
  /** The ways in which the site may write the origin's `base`. */
  bases: string[];
  /** Whether the site has a file of its own at this path in the origin's folder. */
  has(path: string): boolean;
  /** The file of the build that a host would serve at this path, if any can be. */
  fileAt(path: string): string | undefined;
  /** Writes a file under that name, and not among the others. */
  writeAt: Output['write'];
}

/** What stands in for the origin in a built site: a file for each address, and a script for the slides. */
export class StaticSite {
  readonly #files: StaticFiles;
  readonly #spellings: Pick<Manifest, 'bases' | 'extensions'>;
  readonly #ladders: Ladder[] = [];
  /** Places in `#ladders`: by the origin's path, then as in the manifest. */
  readonly #made = new Map<string, number | undefined>();
  readonly #photos = new Map<string, number>();
  readonly #pinned = new Map<string, number>();
  /** The files that were written for full addresses. */
  readonly #served = new Set<string>();

  constructor(
    private readonly options: ImageOriginOptions & { base: string },
    private readonly surroundings: Surroundings,
  ) {
    this.#files = new StaticFiles(options, surroundings);
    this.#spellings = { bases: surroundings.bases, extensions: SOURCE_EXTENSIONS };
  }

  /** Comes first. A script may name any of them. */
  async addPhotos(): Promise<void> {
    const { root } = this.options;
    for (const { file, problem } of filesIn(
      root,
      () => 'it is a link that leads out of the folder of photos',
    )) {
      if (problem) this.surroundings.warn(`${file}: ${problem}`);
      if (problem || !isPhoto(file)) continue;
      const place = await this.#add(`v1/${file.split('/').map(encodeURIComponent).join('/')}`, '', file);
      if (place === undefined) continue;
      for (const name of [file, stemOf(file)])
        if (findOriginal(root, name)?.path === findOriginal(root, file)?.path)
          this.#photos.set(name.normalize(), place);
    }
  }

  isBase(imageBase: string): boolean {
    return this.surroundings.bases.includes(trimBase(imageBase));
  }

  /** The name of the file for an address of the origin. One that is `lasting` stays when the photo changes. */
  async fileFor(address: string, lasting = false): Promise<string | undefined> {
    const path = this.#pathOf(address);
    return path && (await this.#files.fetch(path, address, lasting ? path : undefined))?.name;
  }

  /**
   * Writes the file for an address that names a host.
   * @param isSurelyOwn A preview is the site's own picture. Elsewhere, `/media` may well be a folder of another site's.
   */
  async serveFullAddress(address: string, isSurelyOwn: boolean): Promise<void> {
    const asked = pathOfFull(address);
    const path = asked && this.#pathOf(asked);
    if (!path) return;
    const file = this.surroundings.fileAt(asked);
    if (file && this.#served.has(file)) return;
    // The file has the address's own extension, so it keeps that format.
    const answer = await this.#files.ask(path, '*/*');
    if (typeof answer === 'string')
      return isSurelyOwn ? this.surroundings.warn(`${address}: ${answer}`) : undefined;
    if (!file) return this.surroundings.warn(`${address}: no file of this build can be served at that path`);
    this.#served.add(file);
    this.surroundings.writeAt(file, answer.content);
  }

  /**
   * The name of a file to write in the place of a slide's `src`, unless the loader can do with that as it is.
   * A loader is not told which slide asks, so a transformed picture needs a `src` of its own.
   */
  async fileForSlide(src: string, transformation: string): Promise<string | undefined> {
    const source = readSource(src, this.#spellings);
    const path = this.#pathOf(src);
    if (!source || (source.isAddress && !path)) return undefined;
    if (!path && !transformation && source.names.some((name) => this.#photos.has(name))) return undefined;
    // The slider leaves a signed address as it is.
    if (path && !renditionUrl(path, { base: this.options.base, width: 1 })) return this.fileFor(src);
    const place = await this.#add(path ?? src, transformation, src);
    if (place === undefined) return undefined;
    const [, name] = this.#ladders[place]!.files.at(-1)!;
    this.#pinned.set(name, place);
    return name;
  }

  /** Warns of an address in a script file whose picture the loader does not have. */
  checkInScript(address: string): undefined {
    const source = this.#pathOf(address) && readSource(address, this.#spellings);
    if (source && source.hasChain)
      this.surroundings.warn(`${address}: an address in a script file gets no file`);
  }

  /** Comes last. Gives the name of the script that every page must load. */
  writeScript(): string {
    const manifest: Manifest = {
      ...this.#spellings,
      ladders: this.#ladders,
      photos: [...this.#photos],
      pinned: [...this.#pinned],
    };
    // A page that declares no encoding reads the script in its own.
    const json = JSON.stringify(manifest).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return this.#files.write(`(${useStaticFiles})(${json}, ${readSource});\n`, 'js');
  }

  /** The address as the origin is asked for it, if it is the origin's. */
  #pathOf(address: string): string | undefined {
    const base = this.surroundings.bases.find((each) => address.startsWith(`${each}/`));
    const rest = base && address.slice(base.length);
    if (!rest || /^\/(image\/upload)?$|\/$/.test(rest) || this.surroundings.has(rest)) return undefined;
    return this.options.base + rest;
  }

  async #add(src: string, transformation: string, source: string): Promise<number | undefined> {
    const { base } = this.options;
    const pathAt = (width: number): string =>
      renditionUrl(src, { base, transformation, width }) ?? `${base}/`;
    const key = pathAt(1);
    if (!this.#made.has(key)) {
      const ladder = await this.#files.ladder(pathAt, source);
      this.#made.set(key, ladder && this.#ladders.push(ladder) - 1);
    }
    return this.#made.get(key);
  }
}
