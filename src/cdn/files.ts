// Finds and runs the sibling files of the script that holds this code.

export const fileOf = (name: string): string => `image-slider.${name}.js`;

/** Where the lazy script leaves its way to fetch, which knows the script's address, for the core. */
export const FETCHER = Symbol.for('image-slider.fetch');

export const META_NAME = 'image-slider-files';

const script = globalThis.document?.currentScript as HTMLScriptElement | null;

/** The folder that a page has named, because its script has been moved, joined or inlined. */
export function folderOfFiles(): string | undefined {
  const folder = document.querySelector<HTMLMetaElement>(`meta[name="${META_NAME}" i]`)?.content.trim();
  return folder ? folder.replace(/\/?(?=[?#]|$)/, '/') : undefined;
}

/** Whether the page loads a file by a tag of its own, under either of its names. */
export const namedByTag = (file: string): boolean =>
  !!document.querySelector(`script[src*="${file}"], script[src*="${file.replace(/js$/, 'min.js')}"]`);

function addressOf(file: string): string {
  const folder = folderOfFiles();
  // A link resolves an address against the page, and does not throw at a bad one.
  const base = folder ? Object.assign(document.createElement('a'), { href: folder }).href : script?.src;
  // A module has no `currentScript`, but there a relative address follows the script. A query may hold a version.
  return base ? base.replace(/#.*/, '').replace(/[^/?]*(?=\?|$)/, file) : `./${file}`;
}

/** For where `import()` is refused: on a disk, and on another origin with no CORS. Trusted Types refuse this. */
const loadByTag = (src: string): Promise<boolean> =>
  new Promise((resolve) => {
    const tag = document.createElement('script');
    Object.assign(tag, {
      src,
      nonce: script?.nonce ?? '',
      onload: () => resolve(true),
      onerror: () => resolve(false),
    });
    document.head.appendChild(tag).remove();
  });

/** Runs the file of the core or of a feature, and says whether it could. `attempt` counts from 1. */
export async function fetchScript(name: string, attempt: number): Promise<boolean> {
  // A browser remembers an import that has failed, by its whole address.
  const address = addressOf(fileOf(name)) + (attempt > 1 ? `#${attempt}` : '');
  if (address.startsWith('file:')) return loadByTag(address);
  const isOwnOrigin = address.startsWith('./') || address.startsWith(`${origin}/`);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ address)
    .then(
      () => true,
      () => !isOwnOrigin && loadByTag(address),
    )
    .catch(() => false);
}
