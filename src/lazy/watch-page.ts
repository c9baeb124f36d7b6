// Fetches the code that the page's elements need, when they come near the screen or are about to be used.
import type { FetchFeature } from '../core/attempts.js';
import { SLIDER_TAG } from '../core/manifest.js';
import { hasLayout } from '../dom/has-layout.js';
import { isNamedBy } from '../dom/named-by.js';
import { marginOf, NEAR_MARGIN } from '../dom/near.js';
import { pauseScrollerTimers, scrollerTimersOf } from '../dom/scroller-timer.js';
import { watchArrivals } from './arrivals.js';
import { watchInterest } from './interest.js';
import { MANIFESTS } from './manifests.js';
import { manifestOf, namesWantedBy } from './wanted.js';

/** On a slow network, scripts would take their share from the picture that the visitor is waiting for. */
const MAX_PICTURE_WAIT_MS = 1000;
const TAGS = [SLIDER_TAG, 'slider-pagination', ...MANIFESTS.flatMap(({ defines }) => defines ?? [])];
const METHODS = [
  'next',
  'previous',
  'goTo',
  'goToPage',
  'play',
  'pause',
  ...MANIFESTS.flatMap(({ methods = [] }) => methods),
];

const pictureIn = (element: Element): Promise<unknown> =>
  new Promise((resolve) => {
    const image = element.querySelector('img');
    if (!image || image.complete) return resolve(image);
    for (const type of ['load', 'error']) image.addEventListener(type, resolve);
    setTimeout(resolve, MAX_PICTURE_WAIT_MS);
  });

/** Gives a function by which a framework tells of an element at once, before the page's observer would. */
export function watchPage(fetchFeature: FetchFeature): (element: Element) => void {
  const waiting = new Set<Element>();

  async function want(element: Element, method?: string): Promise<void> {
    const outcomes = await Promise.all(namesWantedBy(element, method).map((name) => fetchFeature(name)));
    if (outcomes.every(Boolean)) waiting.delete(element);
    else {
      for (const timer of scrollerTimersOf(element)) timer.finish();
      addEventListener('online', () => want(element), { once: true });
    }
  }

  /** The prototype of an element until it is upgraded: a call brings the code, and is made when that has come. */
  const standIn: Record<string, unknown> = Object.create(HTMLElement.prototype);
  for (const name of METHODS) {
    standIn[name] = function (
      this: Element & Record<string, (...all: unknown[]) => void>,
      ...all: unknown[]
    ): void {
      want(this, name).then(() => this[name] !== standIn[name] && this[name]?.(...all));
    };
  }

  // Nothing is ever near the screen in a test DOM.
  const nearness =
    hasLayout &&
    new IntersectionObserver((entries, observer) => {
      pauseScrollerTimers(document);
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting) continue;
        observer.unobserve(target);
        pictureIn(target).then(() => want(target));
      }
    }, marginOf(NEAR_MARGIN));

  function notice(element: Element): void {
    const tag = element.localName;
    const waitsForUse = manifestOf(element)?.isReachedBy;
    // A slider stands for its slides and its controls.
    if (tag !== SLIDER_TAG && !waitsForUse && element.closest(SLIDER_TAG)) return;
    waiting.add(element);
    if (!customElements.get(tag)) Object.setPrototypeOf(element, standIn);
    if (!nearness || isNamedBy(location.hash, element) || waitsForUse?.(element)) want(element);
    else if (!waitsForUse) nearness.observe(element);
  }

  watchArrivals(TAGS, notice);
  // On a long page, the next frame may be too late.
  if (waiting.size) pauseScrollerTimers(document);
  watchInterest(waiting, want);
  return notice;
}
