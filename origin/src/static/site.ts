import { ASPECT_RATIOS } from '../../../src/cloudinary/ladder.js';
import { renditionUrl } from '../../../src/cloudinary/rendition.js';
import { trimBase } from '../../../src/cloudinary/split.js';
import { SOURCE_EXTENSIONS } from '../formats.js';
import type { ImageOriginOptions } from '../options.js';
import { aimPictures } from './aim.js';
import { StaticFiles, type Identity, type MadeLadder, type Output } from './files.js';
import { pathOfFull } from './full-address.js';
import { useStaticFiles } from './loader.js';
import { readSource, type Manifest } from './manifest.js';
import { PhotoFolder } from './photos.js';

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
  readonly #folder: PhotoFolder;
  /** The photos of which the build has any picture. */
  readonly #used = new Set<string | undefined>();
  readonly #spellings: Pick<Manifest, 'bases' | 'extensions'>;
  readonly #ladders: MadeLadder[] = [];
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
    this.#folder = new PhotoFolder(options.root, surroundings.warn);
    this.#spellings = { bases: surroundings.bases, extensions: SOURCE_EXTENSIONS };
  }

  get photosLeftOut(): number {
    return this.#folder.size - [...this.#used].filter(Boolean).length;
  }

  async addMatching(patterns: readonly string[]): Promise<void> {
    for (const file of this.#folder.matching(patterns)) await this.#addPhoto(file);
  }

  /** Lets the loader serve what a script may give to a slide as its `src`, if that is a photo. */
  async addNamed(src: string): Promise<void> {
    const source = readSource(src, this.#spellings);
    const file = source && this.#folder.find(source.names);
    const path = this.#pathOf(src);
    if (!file || (source.isAddress && !path)) return;
    if (!source.hasChain) return this.#addPhoto(file);
    // The transformation may hide something, so the photo as it is stays out.
    if (this.#isSigned(path!)) return;
    const place = await this.#add(path!, '', src);
    if (place !== undefined) this.#pinned.set(src, place);
  }

  isBase(imageBase: string): boolean {
    return this.surroundings.bases.includes(trimBase(imageBase));
  }

  /** The name of the file for an address of the origin. One that is `lasting` stays when the photo changes. */
  async fileFor(address: string, lasting = false): Promise<string | undefined> {
    const path = this.#pathOf(address);
    const written =
      path && (await this.#files.fetch(path, address, lasting ? () => path : this.#identityFor(address)));
    if (!written) return undefined;
    this.#noteUse(address);
    return written.name;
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
    this.#noteUse(asked);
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
    const file = !path && !transformation && this.#folder.find(source.names);
    if (file) return void (await this.#addPhoto(file));
    if (path && this.#isSigned(path)) return this.fileFor(src);
    const place = await this.#add(path ?? src, transformation, src);
    if (place === undefined) return undefined;
    const [, name] = this.#ladders[place]!.files.at(-1)!;
    this.#pinned.set(name, place);
    return name;
  }

  /** Warns of an address in a script file, which only a slide can make use of. */
  checkInScript(address: string): undefined {
    const source = this.#pathOf(address) && readSource(address, this.#spellings);
    if (source && source.hasChain)
      this.surroundings.warn(`${address}: an address in a script file works only on a slide`);
  }

  /** Comes last. Gives the name of the script that every page must load. */
  async writeScript(): Promise<string> {
    const manifest: Manifest = {
      ...this.#spellings,
      ratios: ASPECT_RATIOS,
      ladders: await this.#files.withMiddles(this.#ladders),
      photos: [...this.#photos],
      pinned: [...this.#pinned],
    };
    // A page that declares no encoding reads the script in its own.
    const json = JSON.stringify(manifest).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return this.#files.write(`(${useStaticFiles})(${json}, ${readSource}, ${aimPictures});\n`, 'js');
  }

  /** The slider leaves a signed address as it is. */
  #isSigned(path: string): boolean {
    return !renditionUrl(path, { base: this.options.base, width: 1 });
  }

  #photoAt(src: string): string | undefined {
    return this.#folder.find(readSource(src, this.#spellings)?.names ?? []);
  }

  /** The page finds where to crop by a file's name, and two copies of a photo may have other faces marked. */
  #identityFor(src: string): Identity {
    return (content) => Buffer.concat([Buffer.from(this.#photoAt(src) ?? ''), content]);
  }

  #noteUse(src: string): void {
    this.#used.add(this.#photoAt(src));
  }

  async #addPhoto(file: string): Promise<void> {
    const place = await this.#add(`v1/${file.split('/').map(encodeURIComponent).join('/')}`, '', file);
    if (place !== undefined) for (const name of this.#folder.namesOf(file)) this.#photos.set(name, place);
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
      const ladder = await this.#files.ladder(pathAt, source, this.#identityFor(src));
      if (ladder) this.#noteUse(src);
      this.#made.set(key, ladder && this.#ladders.push(ladder) - 1);
    }
    return this.#made.get(key);
  }
}
