// `index.html`: the albums, with one lightbox around them all.
import { append } from '../groups.js';
import type { GalleryOptions } from './export-options.js';
import { GALLERY_STYLE } from './gallery-style.js';
import { attributes, escape } from './html.js';
import type { Photo } from './photo.js';
import { uniqueAmong, type Tile } from './places.js';
import { GALLERY_SCRIPT } from './slider-files.js';
import { addressOf, shapeOf, usualWidthOf } from './slides.js';
import { tilesHtml } from './tiles.js';

const TILES_IN_SIGHT = 8;
const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

interface Album {
  /** Empty for the photos at the top. */
  path: string;
  id: string;
  tiles: Tile[];
}

/**
 * In the order of their first photos, but that by name a folder comes before those within it. The photos at the top have
 * no heading to set them apart, so they come first.
 */
function albumsOf(tiles: Tile[], order: GalleryOptions['order']): Album[] {
  const byPath = new Map<string, Tile[]>([['', []]]);
  for (const tile of tiles) {
    const { album = '' } = tile.photo;
    const around =
      order === 'name' ? [...album.matchAll(/\//g)].map(({ index }) => album.slice(0, index)) : [];
    for (const path of around) if (!byPath.has(path)) byPath.set(path, []);
    append(byPath, album, tile);
  }
  const unique = uniqueAmong(tiles.flatMap(({ place }) => [place.id, ...(place.formerIds ?? [])]));
  const idOf = (path: string): string =>
    unique(['album', ...(path.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [])].join('-'));
  return [...byPath].flatMap(([path, tiles]) => (tiles.length ? { path, id: idOf(path), tiles } : []));
}

/** The folders around an album stand before its name, in a lighter colour. */
function nameHtml({ path }: Album): string {
  const parts = path.split('/').map((part) => `<bdi>${escape(part)}</bdi>`);
  const own = parts.pop()!;
  return parts.length ? `<span>${parts.join(' / ')} /</span> ${own}` : own;
}

function indexHtml(albums: Album[]): string {
  const named = albums.filter(({ path }) => path);
  if (named.length < 2) return '';
  const links = named.map((album) => `<a ${attributes({ href: `#${album.id}` })}>${nameHtml(album)}</a>\n`);
  return `<nav>\n${links.join('')}</nav>\n`;
}

function albumHtml(album: Album, base: string, eager: Set<Tile>): string {
  const { path, id, tiles } = album;
  const start = path ? `<section ${attributes({ id })}>\n<h2>${nameHtml(album)}</h2>` : '<section>';
  return `${start}\n${tilesHtml(tiles, base, eager)}</section>\n`;
}

/** Open Graph takes only full addresses. The picture is one of the gallery's own files, so it goes when its photo does. */
function previewHtml(cover: Photo, { base, title }: GalleryOptions): string {
  const width = usualWidthOf(cover);
  const hasPicture = /^https?:\/\//i.test(base);
  const picture = {
    url: base,
    image: addressOf(cover, width, base),
    'image:type': 'image/webp',
    'image:width': width,
    'image:height': Math.max(1, Math.round(width / shapeOf(cover))),
    ...(cover.alt && { 'image:alt': cover.alt }),
  };
  const tags = Object.entries({ type: 'website', title, ...(hasPicture && picture) }).map(
    ([name, content]) => `<meta ${attributes({ property: `og:${name}`, content })}>\n`,
  );
  return tags.join('') + (hasPicture ? '<meta name="twitter:card" content="summary_large_image">\n' : '');
}

export function galleryHtml(tiles: Tile[], options: GalleryOptions): string {
  const { base, title, lang, order, download } = options;
  // A host may serve the page at `/photos`, with no slash, where relative addresses lead out of the folder.
  // A base that is itself relative is meant for another page.
  const folder = /^(\/|https?:)/i.test(base) ? base : '';
  const { script = '' } = new Intl.Locale(lang).maximize();
  const albums = albumsOf(tiles, order);
  const first = albums.flatMap((album) => album.tiles).slice(0, TILES_IN_SIGHT);
  const eager = new Set(first);
  const tools = `zoom thumbnails fullscreen slideshow${download ? ' download' : ''} share`;
  return `<!doctype html>
<html ${attributes({ lang, dir: RIGHT_TO_LEFT.includes(script) ? 'rtl' : undefined })}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
${previewHtml(first[0]!.photo, options)}<link rel="icon" href="data:,">
<script src="${escape(folder + GALLERY_SCRIPT)}" defer></script>
<style>${GALLERY_STYLE}</style>
<main>
<h1>${escape(title)}</h1>
${indexHtml(albums)}<slider-lightbox hash lightbox-tools="${tools}" aria-label="${escape(title)}">
${albums.map((album) => albumHtml(album, folder, eager)).join('')}</slider-lightbox>
</main>
</html>
`;
}
