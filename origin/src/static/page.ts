import { fullAddressesIn } from './full-address.js';
import { convertCss, convertLiterals, convertSrcset, withPieces } from './markup.js';
import type { Convert, Piece } from './markup.js';
import { isFileName, mentionsIn } from './mentions.js';
import type { StaticSite } from './site.js';
import { quoteAttribute, type Tag, tagsIn } from './tags.js';

const NOT_ADDRESSES = /^(alt|title|image-base|label.*|aria-.*)$/;
/** What a browser reads for itself, or shows as words. */
const NOT_DATA =
  /^(alt|title|label.*|aria-.*|src|srcset|href|poster|download|content|style|id|class|placeholder)$/;
const VIDEO_FILE = /\.(mp4|m4v|mov|ogv|webm)([?#]|$)/i;

const valueOf = (tag: Tag | undefined, name: string): string => tag?.attributes.get(name)?.value.trim() ?? '';

/** Whether the slider would ask its `image-base` for this attribute of a slide. */
function isSized(slide: Tag, name: string): boolean {
  const value = valueOf(slide, name);
  if (!value || (name === 'src' && slide.attributes.has('srcset'))) return false;
  if (name === 'src' || name === 'thumbnail') return true;
  return /^(data-)?full$/.test(name) && !/^\.?\//.test(value) && !VIDEO_FILE.test(value);
}

async function convertAttribute(name: string, value: string, convert: Convert): Promise<string> {
  if (NOT_ADDRESSES.test(name)) return value;
  if (name === 'style') return convertCss(value, convert);
  if (name.endsWith('srcset')) return convertSrcset(value, convert);
  return (await convert(value.trim())) ?? convertLiterals(value, convert);
}

/** Gives a page that asks nothing of the origin. `folder` is that of the files, as the page sees it. */
export async function convertPage(html: string, site: StaticSite, folder: string): Promise<string> {
  const inFolder = (name?: string): string | undefined => name && folder + name;
  const pieces: Piece[] = [];
  for (const tag of tagsIn(html)) {
    const convert: Convert = async (address) => {
      await site.serveFullAddress(address, tag.name === 'meta');
      return inFolder(await site.fileFor(address));
    };
    const slider = tag.ancestors.findLast(({ name }) => name === 'image-slider');
    const isSlide = tag.name === 'slider-slide' && site.isBase(valueOf(slider, 'image-base'));
    const transformation = valueOf(tag, 'transformation') || valueOf(slider, 'transformation');
    for (const [name, piece] of tag.attributes) {
      const value =
        isSlide && isSized(tag, name)
          ? inFolder(await site.fileForSlide(piece.value.trim(), transformation))
          : await convertAttribute(name, piece.value, convert);
      if (value && value !== piece.value)
        pieces.push({ ...piece, value: `${name}=${quoteAttribute(value)}` });
    }
    if (tag.content && valueOf(tag, 'type') === 'application/ld+json')
      for (const address of fullAddressesIn(tag.content.value)) await site.serveFullAddress(address, true);
    const convertContent = tag.name === 'style' ? convertCss : tag.name === 'script' && convertLiterals;
    if (tag.content && convertContent)
      pieces.push({ ...tag.content, value: await convertContent(tag.content.value, convert) });
  }
  return withPieces(html, pieces);
}

/**
 * What a page names that a script may give to a slide: the data in its attributes and scripts, and slides that do not
 * yet stand in a slider with an `image-base`. The page has been converted, so what has a file already is not among them.
 */
export function* mentionsInPage(html: string): Iterable<string> {
  for (const tag of tagsIn(html)) {
    const slider = tag.ancestors.findLast(({ name }) => name === 'image-slider');
    for (const [name, { value }] of tag.attributes) {
      if (tag.name === 'slider-slide' && isSized(tag, name)) {
        if (!valueOf(slider, 'image-base')) yield value.trim();
      } else if (!NOT_DATA.test(name)) {
        if (isFileName(value)) yield value.trim();
        yield* mentionsIn(value);
      }
    }
    if (tag.name === 'script' && tag.content) yield* mentionsIn(tag.content.value);
  }
}

/** Adds a script before the page's own, which run in order. */
export function withScript(html: string, address: string, nonce?: string): string {
  const isInert = ({ name }: Tag): boolean => /^(template|noscript|svg)$/.test(name);
  const next = tagsIn(html).find(
    ({ name, ancestors }) => /^(script|body)$/.test(name) && !ancestors.some(isInert),
  );
  const start = next?.start ?? html.length;
  const attributes = `src=${quoteAttribute(address)}${nonce ? ` nonce=${quoteAttribute(nonce)}` : ''}`;
  return withPieces(html, [{ start, end: start, value: `<script defer ${attributes}></script>` }]);
}
