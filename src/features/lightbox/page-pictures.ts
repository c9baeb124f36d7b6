// Finds the pictures of `<slider-lightbox>` on the page, and reads those of its `items`.
import { showsPlaceholder } from '../../dom/lazy-loaders.js';
import { pictureOf, pictureSlide } from '../../dom/picture-slide.js';
import { isVisible } from '../../dom/platform.js';
import { warnUnreadable } from '../../dom/warn.js';
import { isVideoSiteAddress } from '../../model/embed-address.js';
import { describePicture, hasOwnSource, leadsToPicture, markOf, type Picture } from './picture.js';
import { pictureIn } from './slide-picture.js';

export type PageHost = HTMLElementTagNameMap['slider-lightbox'];

/** A picture in any of these is not the lightbox's. A click on one in a control is the control's. */
const LEFT_OUT = 'image-slider,[data-no-lightbox],[slot^=lightbox-],button,label,summary,figcaption,svg svg';
const LINKED_OR_MARKED = 'a[href],[data-full],[data-embed]';
/** An image in a caption is an icon or an emoji. */
const IMAGES = 'img:not(figcaption *)';
/** So is one that is no higher than a line of the text around it, of any usual size. */
const LINE = { em: 1.5, maxPx: 80 };

/** The element whose pictures the lightbox takes. */
export const regionOf = (host: PageHost): HTMLElement | null =>
  host.for ? ((host.getRootNode() as Partial<Document>).getElementById?.(host.for) ?? null) : host;

function selectorOf(host: PageHost): string {
  try {
    host.matches(host.selector);
    return host.selector;
  } catch {
    warnUnreadable(host, 'selector', host.selector, 'a CSS selector');
    return 'img';
  }
}

/** The selector may name a link or a figure around a picture. An `<svg>` in a link to one is an icon. */
function holderIn(match: HTMLElement): HTMLElement {
  if (!match.firstElementChild || match.matches('svg,video')) return match;
  const image = match.querySelector<HTMLElement>(IMAGES);
  return (
    image ?? ((!match.matches(LINKED_OR_MARKED) && match.querySelector<HTMLElement>('video,svg')) || match)
  );
}

/** The elements that may stand for a picture, in the page's order. */
export function holdersOf(host: PageHost): HTMLElement[] {
  const region = regionOf(host);
  const selector = selectorOf(host);
  const matches = [...(region?.querySelectorAll<HTMLElement>(selector) ?? [])];
  // `for` may name a single picture.
  if (region !== host && !matches[0] && region?.matches(selector)) matches.push(region);
  return [...new Set(matches.map(holderIn))];
}

/** The same, for those that are around an element or in its link. */
export function holdersAt(host: PageHost, element: Element): HTMLElement[] {
  const selector = selectorOf(host);
  // A selector that starts from the region can be asked only of the region.
  if (selector.includes(':scope')) return holdersOf(host);
  const region = regionOf(host);
  const matches = [
    element.closest<HTMLElement>(selector),
    ...(element.closest('a')?.querySelectorAll<HTMLElement>(selector) ?? []),
  ];
  return matches.flatMap((match) => (match !== host && region?.contains(match) ? holderIn(match!) : []));
}

/** A host that is itself `hidden` keeps its pictures for a button to open. */
function isHidden(host: PageHost, holder: Element): boolean {
  return host.hidden && host.contains(holder) ? holder.closest('[hidden]') !== host : !isVisible(holder);
}

/** One that has not loaded may be as high as its alt text, so it counts only if it is square. */
function isEmoji(holder: HTMLElement): boolean {
  const height = holder.clientHeight;
  if (!height || height > LINE.maxPx) return false;
  const image = holder as HTMLImageElement;
  const isSized = holder.matches('img') ? image.naturalWidth && !showsPlaceholder(image) : true;
  const isLine = height <= parseFloat(getComputedStyle(holder).fontSize) * LINE.em;
  return isLine && (!!isSized || (height === holder.clientWidth && !showsPlaceholder(image)));
}

/** What an element around several pictures says is not of one of them alone. */
function ifOwn(around: Element | null): Element | null {
  let count = 0;
  for (const image of around?.getElementsByTagName('img') ?? [])
    if (image.matches(IMAGES) && count++) return null;
  return around;
}

const markAround = (holder: Element, name: string): string =>
  markOf(ifOwn(holder.closest(`[data-${name}]`)), name);

const embedOf = (holder: Element, link: HTMLAnchorElement | null): string =>
  markAround(holder, 'embed') || (link && isVideoSiteAddress(link.href) ? link.href : '');

/** Whether a holder stands for a picture, and is not one of those that are left out. Asked of all, so it reads little. */
export function isPicture(host: PageHost, holder: HTMLElement): boolean {
  const inner = holder.closest('slider-lightbox:not([for])');
  const isAnothers = inner && inner !== host && regionOf(host)?.contains(inner);
  if (isAnothers || holder.closest(LEFT_OUT) || isHidden(host, holder)) return false;
  const link = holder.closest<HTMLAnchorElement>('a[href]');
  if (link) return leadsToPicture(link, holder) || !!embedOf(holder, link);
  return (
    (hasOwnSource(holder) && !isEmoji(holder)) || !!markAround(holder, 'full') || !!embedOf(holder, null)
  );
}

export function pictureOn(host: PageHost, holder: HTMLElement): Picture | undefined {
  if (!isPicture(host, holder)) return undefined;
  const link = holder.closest<HTMLAnchorElement>('a[href]');
  const figure = holder.closest('figure');
  return describePicture(host, {
    holder,
    link: link ?? undefined,
    embed: embedOf(holder, link),
    full: markAround(holder, 'full'),
    caption: figure?.querySelector(':scope > figcaption') ?? undefined,
    id: [holder, link, ifOwn(figure)].find((each) => each?.id)?.id,
  });
}

/** Its slide is never on the page, so it loads nothing. */
export function pictureOfItem(host: PageHost, item: unknown): Picture | undefined {
  const fields = pictureOf(item);
  const slide = pictureSlide(host, { ...fields, href: undefined });
  for (const side of ['width', 'height'] as const)
    if (fields[side]) slide.setAttribute(side, `${Number(fields[side])}`);
  return pictureIn(host, slide);
}
