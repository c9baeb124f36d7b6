import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ResolvedConfig, Rollup } from 'vite';
import { decodeLeniently } from '../../../src/cloudinary/component.js';
import type { ImageOriginOptions } from '../options.js';
import type { Output } from './files.js';
import { fileServedAt } from './full-address.js';
import { convertCss, convertLiterals } from './markup.js';
import { convertPage, withScript } from './page.js';
import { StaticSite } from './site.js';

/** Not under `base`, which a host may hand to a running origin. */
const FOLDER = 'image-slider';

const fileOf = (path: string): string => decodeLeniently(path.replace(/^\/|[?#].*/gs, ''));

export function isInPublicDir({ publicDir }: ResolvedConfig, path: string): boolean {
  try {
    return !!publicDir && statSync(join(publicDir, fileOf(path))).isFile();
  } catch {
    return false;
  }
}

/** Makes the pages and stylesheets of a Vite build do without the origin. */
export async function convertBundle(
  bundle: Rollup.OutputBundle,
  config: ResolvedConfig,
  options: ImageOriginOptions & { base: string },
  output: Output,
): Promise<void> {
  const { base } = options;
  const warned = new Set<string>();
  const site = new StaticSite(options, {
    // The second is what `%BASE_URL%media` comes to.
    bases: [base, config.base + base.slice(1)].sort((a, b) => b.length - a.length),
    has: (path) =>
      ['', '.html', '/index.html'].some((end) => fileOf(base + path) + end in bundle) ||
      isInPublicDir(config, base + path),
    fileAt: (path) => fileServedAt(path, config.base),
    writeAt: output.write,
    write: (name, content) => output.write(`${FOLDER}/${name}`, content),
    warn: (message) => void (warned.has(message) || (warned.add(message) && output.warn(message))),
  });
  const seenFrom = ({ fileName }: Rollup.OutputAsset): string =>
    /^(\.\/)?$/.test(config.base)
      ? `./${posix.join(posix.relative(posix.dirname(fileName), FOLDER), './')}`
      : `${config.base}${FOLDER}/`;
  const textOf = ({ source }: Rollup.OutputAsset): string => Buffer.from(source).toString();
  const files = Object.values(bundle);
  const assets = (extension: string): Rollup.OutputAsset[] =>
    files.filter((file) => file.type === 'asset').filter(({ fileName }) => fileName.endsWith(extension));

  for (const sheet of assets('.css')) {
    sheet.source = await convertCss(textOf(sheet), async (address) => {
      await site.serveFullAddress(address, false);
      // The stylesheet's own name is settled, so a browser may keep it past a change of the photo.
      const name = await site.fileFor(address, true);
      return name && seenFrom(sheet) + name;
    });
  }
  const pages = assets('.html');
  if (pages.length === 0) return;
  await site.addPhotos();
  for (const page of pages) page.source = await convertPage(textOf(page), site, seenFrom(page));
  for (const file of files)
    if (file.type === 'chunk')
      await convertLiterals(file.code, async (address) => site.checkInScript(address));
  const script = site.writeScript();
  for (const page of pages)
    page.source = withScript(textOf(page), seenFrom(page) + script, config.html?.cspNonce);
}
