// Finds the pictures of `<slider-lightbox>` on the page, and reads those of its `items`.
import { textOf } from '../../dom/attributes.js';
import { create } from '../../dom/create.js';
import { isVisible } from '../../dom/platform.js';
import { warnUnreadable } from '../../dom/warn.js';
import { isVideoSiteAddress } from '../../model/embed-address.js';
import { describePicture, leadsToPicture, markOf, type Picture } from './picture.js';

export type PageHost = HTMLElementTagNameMap['slider-lightbox'];

/** A picture in any of these is not the lightbox's. A click on one in a control is the control's. */
const LEFT_OUT = 'image-slider,[data-no-lightbox],[slot=lightbox-actions],button,label,summary,figcaption';
/** An image in a caption is an icon or an emoji. */
const IMAGES = 'img:not(figcaption *)';
const ITEM_ATTRIBUTES = ['src', 'srcset', 'placeholder', 'thumbnail', 'alt', 'width', 'height'];

/** The element whose pictures the lightbox takes. */
export const regionOf = (host: PageHost): HTMLElement | null =>
  host.for ? ((host.getRootNode() as Partial<Document>).getElementById?.(host.for) ?? null) : host;

function matchesIn(host: PageHost, region: Element): HTMLElement[] {
  const { selector } = host;
  let matches: HTMLElement[];
  try {
    matches = [...region.querySelectorAll<HTMLElement>(selector)];
  } catch {
    warnUnreadable(host, 'selector', selector, 'a CSS selector');
    return [...region.querySelectorAll('img')];
  }
  // `for` may name a single picture.
  return region !== host && !matches[0] && region.matches(selector) ? [region as HTMLElement] : matches;
}

/** The elements that may stand for a picture, in the page's order. The selector may name a link or a figure around one. */
export function holdersOf(host: PageHost): HTMLElement[] {
  const region = regionOf(host);
  const matches = region ? matchesIn(host, region) : [];
  return [...new Set(matches.map((match) => match.querySelector<HTMLElement>(IMAGES) ?? match))];
}

/** A host that is itself `hidden` keeps its pictures for a button to open. */
function isHidden(host: PageHost, holder: Element): boolean {
  return host.hidden && host.contains(holder) ? holder.closest('[hidden]') !== host : !isVisible(holder);
}

/** The picture that a holder stands for, unless it is one of those that are left out. */
export function pictureOn(host: PageHost, holder: HTMLElement): Picture | undefined {
  const inner = holder.closest('slider-lightbox:not([for])');
  const isAnothers = inner && inner !== host && regionOf(host)?.contains(inner);
  if (isAnothers || holder.closest(LEFT_OUT) || isHidden(host, holder)) return undefined;
  const link = holder.closest<HTMLAnchorElement>('a[href]') ?? undefined;
  const figure = holder.closest('figure');
  // What an element around several pictures says is not of this one alone.
  const ifOwn = (around: Element | null): Element | null =>
    around?.querySelectorAll(IMAGES)[1] ? null : around;
  const marked = (name: string): string => markOf(ifOwn(holder.closest(`[data-${name}]`)), name);
  const embed = marked('embed') || (link && isVideoSiteAddress(link.href) ? link.href : '');
  if (link && !embed && !leadsToPicture(link, holder)) return undefined;
  return describePicture(host, {
    holder,
    link,
    embed,
    full: marked('full'),
    caption: figure?.querySelector(':scope > figcaption') ?? undefined,
    id: [holder, link, ifOwn(figure)].find((each) => each?.id)?.id,
  });
}

/** An address alone stands for `{ src }`. Nothing in an item is parsed as markup. */
export function pictureOfItem(host: PageHost, item: unknown): Picture | undefined {
  const fields: Record<string, unknown> =
    typeof item === 'string' || item instanceof URL ? { src: item } : Object(item);
  const field = (name: string): string => (fields[name] ? textOf(fields[name]) : '');
  // It is never on the page, so it loads nothing.
  const holder = create('slider-slide');
  for (const name of ITEM_ATTRIBUTES) if (field(name)) holder.setAttribute(name, field(name));
  const caption = field('caption') ? create('p', { textContent: field('caption') }) : undefined;
  return describePicture(host, { holder, caption, full: field('full'), embed: field('embed') });
}
