import type { Host, Slider } from '../../core/feature.js';
import { pathUpTo } from '../../dom/event-path.js';
import { findOwn } from '../../dom/slides.js';
import { describePicture, leadsToPicture, markOf, type Picture } from './picture.js';

/** The link that an element is in, if that leads to the large picture. */
function linkAround(element: Element): HTMLAnchorElement | undefined {
  const link = element.closest<HTMLAnchorElement>('a[href]');
  return link && leadsToPicture(link, element) ? link : undefined;
}

/** What a slide has to show large. */
export function pictureIn(host: Host, slide?: HTMLElement): Picture | undefined {
  if (!slide) return undefined;
  const holders = findOwn<HTMLElement>(slide, 'slider-slide:is([src],[srcset]),img');
  // A badge or an icon may come first.
  const holder =
    holders.find((each) => each.matches('[data-full],[data-embed]') || linkAround(each)) ??
    holders[0] ??
    slide;
  const link = linkAround(holder);
  const marked = (name: string): string =>
    markOf(findOwn(slide, `[data-${name}],slider-slide[${name}]`).at(-1), name);
  return describePicture(host, {
    holder,
    link: link && slide.contains(link) ? link : undefined,
    full: marked('full'),
    embed: marked('embed'),
    caption: findOwn(slide, '[slot=caption],figcaption')[0],
    id: slide.id || holder.id,
  });
}

/** Whether an event has happened on a picture, or on its link. */
export function isOn({ holder, link }: Pick<Picture, 'holder' | 'link'>, event: Event): boolean {
  const { x, y } = event as MouseEvent;
  // An ancestor is the target where its `::after` lies over the picture.
  const isOnIt =
    event.target === holder ||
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
