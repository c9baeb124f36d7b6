// The photos of one album, as HTML.
import { LAYOUTS, MAX_PAGE_WIDTH, percent } from './gallery-style.js';
import { attributes, escape } from './html.js';
import { PANORAMA_SHAPE } from './photo.js';
import type { Tile } from './places.js';
import { justify } from './rows.js';
import { addressOf, shapeOf, slideOf } from './slides.js';

/** A browser styles, lays out and fetches only the blocks near the screen. Each block ends with a full row. */
const BLOCK_TILES = 40;
/** Beyond these shapes a tile would be too thin to press, so it shows the middle of its picture. */
const [THINNEST, FLATTEST] = [1 / 6, 16];

/** How much of a window is not the page's margin, about. */
const PAGE_SHARE = 0.95;

const rounded = (value: number): number => Number(value.toPrecision(6));
const tileShapeOf = ({ photo }: Tile): number =>
  rounded(Math.min(Math.max(shapeOf(photo), THINNEST), FLATTEST));

/** `values` has one for each layout. */
const perLayout = (values: unknown[]): string =>
  LAYOUTS.map(({ name }, at) => `--${name}:${values[at]}`).join(';');

function sizesOf(shares: number[]): string {
  const fluid = LAYOUTS.map(
    ({ from }, at) => `${from ? `(min-width:${from}px) ` : ''}${Math.ceil(shares[at]! * PAGE_SHARE * 100)}vw`,
  );
  const fixed = `(min-width:${Math.round(MAX_PAGE_WIDTH / PAGE_SHARE)}px) ${Math.ceil(shares.at(-1)! * MAX_PAGE_WIDTH)}px`;
  return [fixed, ...fluid.reverse()].join();
}

/** `shares` are its widths in each layout. */
function tileHtml(tile: Tile, shares: number[], base: string, isEager: boolean): string {
  const { photo, place } = tile;
  const { src, srcset, width, height, alt, placeholder, thumbnail } = slideOf(photo, base);
  const image = attributes({
    loading: isEager ? 'eager' : 'lazy',
    sizes: sizesOf(shares),
    srcset,
    src,
    width,
    height,
    alt,
    style: `background:${placeholder}`,
    'data-thumbnail': shapeOf(photo) < PANORAMA_SHAPE ? undefined : thumbnail,
  });
  // The lightbox opens a picture by the id of any element around it.
  const picture = (place.formerIds ?? []).reduce(
    (inner, id) => `<span ${attributes({ id })}>${inner}</span>`,
    `<img ${image}>`,
  );
  const caption = photo.caption || place.fileName;
  const figure = attributes({
    id: place.id,
    style: `--shape:${tileShapeOf(tile)};${perLayout(shares.map(percent))}`,
  });
  const link = attributes({ href: addressOf(photo, width, base), 'aria-label': alt ? undefined : caption });
  return `<figure ${figure}><a ${link}>${picture}</a><figcaption>${escape(caption)}</figcaption></figure>\n`;
}

/** `eager` are the tiles that load at once. */
export function tilesHtml(tiles: Tile[], base: string, eager: Set<Tile>): string {
  const count = Math.ceil(tiles.length / BLOCK_TILES);
  const startOf = (block: number): number => Math.round((block * tiles.length) / count);
  return Array.from({ length: count }, (_, index) => {
    const block = tiles.slice(startOf(index), startOf(index + 1));
    const layouts = LAYOUTS.map((rule) => justify(block.map(tileShapeOf), rule, index === count - 1));
    const sharesAt = (at: number): number[] => layouts.map(({ widths }) => widths[at]!);
    const content = block.map((tile, at) => tileHtml(tile, sharesAt(at), base, eager.has(tile))).join('');
    return `<div class="rows" style="${perLayout(layouts.map(({ height }) => rounded(1 / height)))}">\n${content}</div>\n`;
  }).join('');
}
