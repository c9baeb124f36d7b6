import { sizedSource } from '../../dom/image-source.js';
import { pictureAttribute, showsPlaceholder } from '../../dom/lazy-loaders.js';
import type { ImageSettings } from '../../dom/presence.js';
import { chosenSrcsetOf } from '../../dom/shown-picture.js';
import { warnUnreadable } from '../../dom/warn.js';
import { embedAddress } from '../../model/embed-address.js';
import { candidatesOf } from '../../model/srcset.js';
import { addressOfDrawing, lookOfDrawing } from './drawing.js';
import type { Size } from './zoom.js';

const VIDEO_FILE = /^[^?#]*\.(mp4|m4v|mov|ogv|webm)([?#]|$)/i;
const IMAGE_FILE = /^[^?#]*(\.(avif|bmp|gif|jpe?g|jxl|png|svg|webp)([?#]|$)|\/image\/upload\/)|^data:image/i;
const ABSOLUTE = /^(\/|\w+:)/;
/** Sharp at twice the size of a thumbnail. The pagination asks for the same, so the two share a file. */
const THUMBNAIL_BOX = { width: 160, height: 107 };

/** What the markup says of a picture, wherever it says it. */
export interface Markup {
  /** The `<img>`, `<video>`, `<svg>` or `<slider-slide src>`, else the element that stands for the picture. */
  holder: HTMLElement;
  /** A link around it that leads to the large one. */
  link?: HTMLAnchorElement;
  /** The address of the large picture or of a video file. */
  full?: string;
  /** The address of a page to show in a frame. */
  embed?: string;
  caption?: Element;
  id?: string;
}

/** What there is to show large. */
export interface Picture extends Omit<Markup, 'full'> {
  /** The small picture, unless a lazy loader has yet to fill it in. */
  image?: HTMLImageElement;
  /** An address of it, to tell a change by. */
  source: string;
  /** Its alt text, else its caption's. */
  alt: string;
  video?: string;
  /** An inline `<svg>` that has no other large version. */
  drawing?: SVGSVGElement;
  /** The width of the largest version in pixels, where the markup says. */
  widest?: number;
  /** Whether `sourceAt` may give a larger one for a larger box. */
  isSized: boolean;
  /** Whether every version has the shape of the small one. */
  keepsShape: boolean;
  /** The address for a box of device pixels. It may be `cropped` as the slide crops it. */
  sourceAt(box: Size, cropped?: boolean): string;
  /** The address of the small picture for a box, by default that of a thumbnail. */
  smallAt(box?: Size): string;
}

/** The value of an attribute that is written with `data-` on the page's own elements. */
export const markOf = (element: Element | null | undefined, name: string): string =>
  (element?.getAttribute(`data-${name}`) ?? element?.getAttribute(name) ?? '').trim();

/** Whether a link leads to an image or a video file, or says that it stands for one. */
export function leadsToPicture(link: HTMLAnchorElement, holder: Element): boolean {
  if (link.matches('[download]')) return false;
  const isFull = holder.getAttribute('data-full') === link.getAttribute('href');
  return (
    isFull ||
    link.matches('[data-full],[data-embed]') ||
    IMAGE_FILE.test(link.href) ||
    VIDEO_FILE.test(link.href)
  );
}

/** The file of a `<video>`. A stream that a script feeds cannot be played a second time. */
function clipOf(holder: HTMLElement): string | undefined {
  if (holder.localName !== 'video') return undefined;
  const video = holder as HTMLVideoElement;
  const source = [...video.querySelectorAll('source')].find(({ type }) => !type || video.canPlayType(type));
  const file =
    pictureAttribute(video, 'src') || video.currentSrc || (source && pictureAttribute(source, 'src'));
  return file && !file.startsWith('blob:') ? file : undefined;
}

/** Whether an element shows something of its own, or will once a lazy loader has done its work. */
export const hasOwnSource = (holder: HTMLElement): boolean =>
  holder.matches('img,slider-slide')
    ? !!(holder.getAttribute('src')?.trim() || pictureAttribute(holder, 'src') || chosenSrcsetOf(holder))
    : holder.localName === 'svg' || !!clipOf(holder);

/** A drawing's `<style>` is no part of its name. */
function nameOf(holder: HTMLElement): string | null | undefined {
  if (holder.matches('img,slider-slide')) return holder.getAttribute('alt');
  return (
    holder.getAttribute('aria-label') ?? holder.querySelector(':scope > title')?.textContent ?? holder.title
  );
}

function imageOf(holder: HTMLElement): HTMLImageElement | undefined {
  const image = holder.matches('img')
    ? holder
    : holder.shadowRoot?.querySelector<HTMLImageElement>('[part=image]');
  return image && !showsPlaceholder(image) ? image : undefined;
}

function frameAddressOf(host: Element, embed?: string): string | undefined {
  const address = embed && embedAddress(embed, host.baseURI);
  if (embed && !address) warnUnreadable(host, 'embed', embed, 'an http or https address');
  return address || undefined;
}

export function describePicture(host: Element & ImageSettings, markup: Markup): Picture | undefined {
  const { holder, link, caption } = markup;
  const image = imageOf(holder);
  const embed = frameAddressOf(host, markup.embed);
  const isShown = holder.matches('img,slider-slide');
  const ownSource = pictureAttribute(holder, isShown ? 'src' : 'poster');
  const ownCandidates = isShown ? candidatesOf(chosenSrcsetOf(holder)) : [];
  // A link to the largest of a `srcset` names nothing new, and a small screen can do with less.
  const isListed = link?.getAttribute('href') === ownCandidates.at(-1)?.src;
  const marked = markup.full || (markup.embed || isListed ? '' : link?.href);
  const full = marked || clipOf(holder);
  const candidates = full ? [] : ownCandidates;
  const src = full || (isShown ? ownSource : '');
  const svg = holder.localName === 'svg' ? (holder as Element as SVGSVGElement) : undefined;
  const drawing = src || embed ? undefined : svg;
  if (!src && !candidates[0] && !embed && !drawing) return undefined;

  // An address that is meant as the large one stays as it is, and that of an `<img>` is never a public ID.
  const isOwnSizable =
    !!ownSource && !ownCandidates[0] && (holder.matches('slider-slide') || ABSOLUTE.test(ownSource));
  const isSizable = full
    ? holder.matches('slider-slide') && !ABSOLUTE.test(full) && !host.loader
    : isOwnSizable;
  const sizedAt = (box: Size, cropped?: boolean): string | false | undefined =>
    isSizable && sizedSource(holder, host, src, { ...box, contain: !cropped });
  const largest = candidates.at(-1);
  const video = full && (!marked || VIDEO_FILE.test(full)) ? full : undefined;
  return {
    ...markup,
    image,
    embed,
    video,
    drawing,
    source: drawing ? lookOfDrawing(drawing) : embed || src || largest!.src,
    alt: (
      nameOf(holder) ||
      caption?.textContent ||
      (isShown || holder.matches('svg,video') ? '' : holder.textContent)
    ).trim(),
    widest: largest?.isWidth ? largest.size : undefined,
    isSized: largest?.isWidth || !!sizedAt({ width: 1, height: 1 }),
    keepsShape: !!(largest || host.loader),
    sourceAt: (box, cropped) =>
      sizedAt(box, cropped) ||
      (candidates.find(({ size, isWidth }) => isWidth && size >= box.width) ?? largest)?.src ||
      (drawing ? addressOfDrawing(drawing) : src),
    smallAt: (box = THUMBNAIL_BOX) =>
      (box === THUMBNAIL_BOX && markOf(holder, 'thumbnail')) ||
      (isOwnSizable && sizedSource(holder, host, ownSource, box)) ||
      (image?.naturalWidth && image.currentSrc) ||
      (ownCandidates.find(({ size, isWidth }) => !isWidth || size >= box.width) ?? ownCandidates.at(-1))
        ?.src ||
      ownSource ||
      (svg && addressOfDrawing(svg)) ||
      (video ? '' : src),
  };
}
