import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ResolvedConfig, Rollup } from 'vite';
import { decodeLeniently } from '../../../src/cloudinary/component.js';
import { decodeText } from '../metadata/text.js';
import type { ImageOriginOptions } from '../options.js';
import type { Output } from './files.js';
import { fileServedAt } from './full-address.js';
import { convertCss, convertLiterals } from './markup.js';
import { mentionsIn } from './mentions.js';
import { convertPage, mentionsInPage, withScript } from './page.js';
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

/** The files other than its own pages in which a site may name a slide's photo. */
const SCRIPT_OR_DATA = /\.(m?js|json|html)$/i;

function* publicTexts({ publicDir, build }: ResolvedConfig): Iterable<string> {
  if (!publicDir || !build.copyPublicDir || !existsSync(publicDir)) return;
  for (const file of readdirSync(publicDir, { recursive: true, encoding: 'utf8' })) {
    const path = join(publicDir, file);
    if (SCRIPT_OR_DATA.test(file) && statSync(path).isFile()) yield decodeText(readFileSync(path));
  }
}

/**
 * Makes the pages and stylesheets of a Vite build do without the origin.
 * @param publish Patterns of photos to publish though the site does not name them.
 * @returns How many photos it has left out.
 */
export async function convertBundle(
  bundle: Rollup.OutputBundle,
  config: ResolvedConfig,
  options: ImageOriginOptions & { base: string },
  publish: readonly string[],
  output: Output,
): Promise<number> {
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
  if (pages.length === 0) return site.photosLeftOut;
  await site.addMatching(publish);
  for (const page of pages) page.source = await convertPage(textOf(page), site, seenFrom(page));
  for (const file of files)
    if (file.type === 'chunk')
      await convertLiterals(file.code, async (address) => site.checkInScript(address));
  for (const file of files) {
    if (!SCRIPT_OR_DATA.test(file.fileName)) continue;
    const text = file.type === 'chunk' ? file.code : textOf(file);
    const find = file.fileName.endsWith('.html') ? mentionsInPage : mentionsIn;
    for (const src of new Set(find(text))) await site.addNamed(src);
  }
  for (const text of publicTexts(config))
    for (const src of new Set(mentionsIn(text))) await site.addNamed(src);
  const script = await site.writeScript();
  for (const page of pages)
    page.source = withScript(textOf(page), seenFrom(page) + script, config.html?.cspNonce);
  return site.photosLeftOut;
}
