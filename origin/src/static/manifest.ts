/** The middle of a crop as shares of the sides: one for each of the manifest's `ratios`, or one for all. */
export type Middles = [x: number, y: number][];

/** A picture's shape, and its files from the narrowest up. */
export interface Ladder {
  shape: number;
  files: [width: number, name: string][];
  /** For `auto` and `faces`. */
  middles: Middles;
  /** For `face`, in a picture that has one. */
  onFace?: Middles;
}

/** What a built page knows of the files that stand in for the origin. */
export interface Manifest {
  /** The ways in which the site may write the origin's `base`. */
  bases: string[];
  /** Those that an ID may have without being its file's. */
  extensions: readonly string[];
  /** The shapes that a slider asks for. */
  ratios: readonly number[];
  ladders: Ladder[];
  /** The place in `ladders` of each photo, by its name in NFC, with and without the extension. */
  photos: [name: string, place: number][];
  /** The same for each file that the build has written into a slide, and each transformed address in a script. */
  pinned: [name: string, place: number][];
}

/**
 * The names that a slide's `src` may stand for, in the order that the origin tries them, or `undefined` if it is not
 * the origin's. It runs in the built page too, as text, so it can use nothing from outside itself.
 */
export function readSource(
  src: string,
  { bases, extensions }: Pick<Manifest, 'bases' | 'extensions'>,
): { names: string[]; isAddress: boolean; hasChain: boolean } | undefined {
  const base = bases.find((each) => src.startsWith(`${each}/`));
  if (!base && /^((data|blob|https?):|([\w+.-]+:|\.{0,2})\/)/i.test(src)) return undefined;
  const [, chain, id = ''] = base
    ? /^(?:\/image\/upload|\/iu)?(?:\/s--[\w-]+--)?((?:\/(?:[a-z]{1,3}|(?:\$|%24)[a-zA-Z\d]+)_[^/?#]*)*)(?:\/v\d+)?\/([^?#]*)/.exec(
        src.slice(base.length),
      )!
    : /^()(?:(?:image\/upload\/)?v\d+\/)?(.*)/s.exec(src)!;
  const decoded = id.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
  const extension = new RegExp(`\\.(${extensions.join('|')})$`, 'i');
  const names = [decoded, id].flatMap((name) => [name, name.replace(extension, '')]);
  return { names: names.map((name) => name.normalize()), isAddress: !!base, hasChain: !!chain };
}
