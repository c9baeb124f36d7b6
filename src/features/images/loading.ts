import { askAgain } from '../../dom/ask-again.js';
import { decode, isDisplayed } from '../../dom/platform.js';
import { IMAGE_PENDING } from '../../dom/presence.js';
import { findOwn, slideElementsOf } from '../../dom/slides.js';

const DEFERRED_ATTRIBUTES = ['sizes', 'srcset', 'src'];

/** The address with which each image was last started. */
const started = new WeakMap<HTMLImageElement, string>();

/** The deferred values that each element has been given. A script may have set others since. */
const given = new WeakMap<Element, Record<string, string>>();

/** In Firefox, an image that is just starting looks like a broken one, so only these may have failed. */
const undecodable = new WeakSet<HTMLImageElement>();

/** The page hears of a failure through the image's own `error` event. */
function decodeAhead(image: HTMLImageElement): void {
  undecodable.delete(image);
  decode(image).catch(() => undecodable.add(image));
}

const imagesOf = (slide: Element): HTMLImageElement[] => findOwn(slide, 'img');

const hasPendingImage = (slide: HTMLElement): boolean =>
  slideElementsOf(slide).some((element) => element[IMAGE_PENDING]?.());

/** The `data-src` and the like that an element has not taken up yet. */
const deferredOf = (element: Element): [name: string, value: string][] =>
  DEFERRED_ATTRIBUTES.flatMap((name) => {
    const value = element.getAttribute(`data-${name}`);
    return value && value !== 'auto' && value !== (given.get(element)?.[name] ?? element.getAttribute(name))
      ? [[name, value]]
      : [];
  });

/** A `<source>` goes by the image of its `<picture>`. */
const asksForSizes = (element: Element): boolean =>
  (element.closest('picture')?.querySelector('img') ?? element).getAttribute('data-sizes') === 'auto';

/** Not in pixels, so that it still holds when the window is turned or widened. */
const shareOfWindow = ({ offsetWidth, ownerDocument }: HTMLElement): string =>
  `${Math.ceil((100 * offsetWidth) / ownerDocument.documentElement.clientWidth) || 100}vw`;

/** Whether showing a slide would load nothing. */
export const isLoaded = (slide: HTMLElement): boolean =>
  !hasPendingImage(slide) && imagesOf(slide).every((image) => image.complete && !deferredOf(image).length);

/** Whether a slide whose loading has been started is still waiting for an image. */
export const isLoading = (slide: HTMLElement): boolean =>
  hasPendingImage(slide) || imagesOf(slide).some((image) => !image.complete && started.has(image));

/**
 * Starts loading and decoding the page's own images in a slide. Firefox asks again for an image that is under
 * way, so each is started once only, and a lazy one that is already `inSight` is left to the browser.
 */
export function startLoading(slide: HTMLElement, inSight: boolean): void {
  for (const element of findOwn(slide, 'picture > source, img')) {
    for (const [name, value] of deferredOf(element)) {
      if (name === 'srcset' && asksForSizes(element)) element.setAttribute('sizes', shareOfWindow(slide));
      element.setAttribute(name, value);
      given.set(element, { ...given.get(element), [name]: value });
    }
  }
  for (const image of imagesOf(slide)) {
    const source = image.src + image.srcset;
    if (started.get(image) === source) continue;
    if (image.loading === 'lazy' && !image.complete && !inSight) {
      // One that the page does not display, such as a variant for another screen, stays lazy.
      if (!isDisplayed(image)) continue;
      // Put back, since a changed attribute would be a hydration mismatch. Firefox starts the load in a
      // microtask, and only if the image is still eager by then.
      const lazy = image.getAttribute('loading')!;
      image.loading = 'eager';
      queueMicrotask(() => image.setAttribute('loading', lazy));
    }
    started.set(image, source);
    decodeAhead(image);
  }
}

/** Asks again for the page's own images in a slide that have failed. */
export function retryFailed(slide: HTMLElement): void {
  for (const image of imagesOf(slide)) {
    if (!undecodable.has(image) || !image.complete || image.naturalWidth || !image.currentSrc) continue;
    askAgain(image);
    decodeAhead(image);
  }
}
