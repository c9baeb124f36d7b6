import type { Slider } from '../../core/feature.js';
import { pathUpTo } from '../../dom/event-path.js';
import { shownPicturesOf } from '../../dom/shown-picture.js';
import { findOwn } from '../../dom/slides.js';
import type { LightboxHost } from './gallery.js';
import { describePicture, leadsToPicture, markOf, type Picture } from './picture.js';

const PLAIN_PICTURE = ':is(img,slider-slide)[src]:not([src=""],[data-no-lightbox])';

/** The link that an element is in, if that leads to the large picture. */
function linkAround(element: Element): HTMLAnchorElement | undefined {
  const link = element.closest<HTMLAnchorElement>('a[href]');
  return link && leadsToPicture(link, element) ? link : undefined;
}

/** What a slide has to show large. */
export function pictureIn(host: LightboxHost, slide?: HTMLElement): Picture | undefined {
  if (!slide || slide.hasAttribute('data-no-lightbox')) return undefined;
  const holders = shownPicturesOf(slide);
  const holder =
    holders.find((each) => each.matches('[data-full],[data-embed]') || linkAround(each)) ??
    holders[0] ??
    slide;
  const link = linkAround(holder);
  const marked = (name: string): string =>
    markOf(
      findOwn(slide, `[data-${name}],slider-slide[${name}]`).findLast(
        (each) => each === holder || !each.matches('img'),
      ),
      name,
    );
  return describePicture(host, {
    holder,
    link: link && slide.contains(link) ? link : undefined,
    full: marked('full'),
    embed: marked('embed'),
    caption: findOwn(slide, '[slot=caption],figcaption')[0],
    id: slide.id || holder.id,
  });
}

/** The same as a yes or a no, which for the usual slide costs next to nothing. */
export const hasPicture = (host: LightboxHost, slide: HTMLElement): boolean =>
  slide.matches(PLAIN_PICTURE) || !!pictureIn(host, slide);

/** Whether an event has happened on a picture, or on its link. */
export function isOn({ holder, link }: Pick<Picture, 'holder' | 'link'>, event: Event): boolean {
  const { x, y } = event as MouseEvent;
  // A video's own controls take every click.
  if (holder.matches('video[controls]')) return false;
  // An ancestor is the target where its `::after` lies over the picture.
  const isOnIt =
    event.target === holder ||
    (holder.matches('svg') && holder.contains(event.target as Node)) ||
    ((event.target as Node).contains(holder) &&
      (holder.getRootNode() as Document).elementsFromPoint(x, y).includes(holder));
  return isOnIt || pathUpTo(event).includes(link!);
}

/** The picture that an event has happened on, and the index of its slide. */
export function pictureAt({ host, navigation }: Slider, event: Event): [number, Picture] | undefined {
  const index = navigation.indexContaining(event.target as Node);
  const picture = pictureIn(host, navigation.slides.get(index));
  return picture && isOn(picture, event) ? [index, picture] : undefined;
}
