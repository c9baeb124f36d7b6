// All that the elements need and that a test DOM, such as jsdom or happy-dom, may lack. Where it does, a stand-in
// behaves as a browser would on a page that nobody sees: nothing has a size, and every motion ends at once.
import { hasLayout } from './has-layout.js';

export { hasLayout };

const doNothing = (): void => {};

/** The window that an element is in now, which changes when it is adopted into another document. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;

const hasStates =
  supports('selector(:state(a))') &&
  'attachInternals' in HTMLElement.prototype &&
  'states' in (globalThis.ElementInternals?.prototype ?? {});

/** Slides are also defined in browsers that have no custom states. */
export const internalsOf = (element: HTMLElement): ElementInternals =>
  hasStates ? element.attachInternals() : ({ states: new Set() } as unknown as ElementInternals);

/** As `CSS.supports`. Without layout, any value will do. */
export function supports(condition: string, value?: string): boolean {
  if (value === undefined) return hasLayout && CSS.supports(condition);
  return !hasLayout || CSS.supports(condition, value);
}

export const mediaQuery = (element: Element, query: string): MediaQueryList =>
  hasLayout
    ? windowOf(element).matchMedia(query)
    : (Object.assign(new EventTarget(), { matches: false }) as MediaQueryList);

const BLIND_OBSERVER = { observe: doNothing, unobserve: doNothing, disconnect: doNothing };

export const resizeObserver = (element: Element, onResize: () => void): ResizeObserver =>
  hasLayout ? new (windowOf(element).ResizeObserver)(onResize) : BLIND_OBSERVER;

export type Sighting = Pick<IntersectionObserverEntry, 'target' | 'isIntersecting' | 'boundingClientRect'>;

/** Without layout, everything is in sight, so that pictures load and autoplay runs. */
export function intersectionObserver(
  element: Element,
  onChange: (sightings: Sighting[]) => void,
  options: IntersectionObserverInit,
): Pick<IntersectionObserver, 'observe' | 'unobserve' | 'disconnect'> {
  if (hasLayout) return new (windowOf(element).IntersectionObserver)(onChange, options);
  const observe = (target: Element): void =>
    queueMicrotask(() =>
      onChange([{ target, isIntersecting: true, boundingClientRect: target.getBoundingClientRect() }]),
    );
  return { ...BLIND_OBSERVER, observe };
}

export const viewportOf = (element: Element): Pick<VisualViewport, 'scale'> & EventTarget =>
  windowOf(element).visualViewport ?? Object.assign(new EventTarget(), { scale: 1 });

export const isDisplayed = (element: Element): boolean =>
  hasLayout ? element.checkVisibility() : element.isConnected && !element.closest('[hidden]');

/** Also false where `visibility` hides the element. */
export const isVisible = (element: Element): boolean =>
  hasLayout ? element.checkVisibility({ visibilityProperty: true }) : isDisplayed(element);

/** As `root.activeElement`, which throws in happy-dom while focus is in another shadow root. */
export function activeElementOf(root: Node): Element | null {
  try {
    return (root as Partial<Document>).activeElement ?? null;
  } catch {
    return null;
  }
}

export function setModal(dialog: HTMLDialogElement, isOpen: boolean): void {
  if (!hasLayout) dialog.toggleAttribute('open', isOpen);
  else if (isOpen) dialog.showModal();
  else dialog.close();
}

export const animationsOf = (owner: Element | Document | ShadowRoot): Animation[] =>
  hasLayout ? owner.getAnimations() : [];

/** A clip that the browser refuses to start stays paused. */
export function setPlaying(clip: HTMLMediaElement, isPlaying: boolean): void {
  if (!hasLayout) return;
  if (isPlaying) clip.play().catch(doNothing);
  else clip.pause();
}

/** As `querySelector`, for a selector that a test DOM cannot read, such as `:modal`. There it finds nothing. */
export const queryLive = (root: ParentNode, selector: string): Element | null =>
  hasLayout ? root.querySelector(selector) : null;

export function assignTo(slot: HTMLSlotElement, elements: Iterable<Element>): void {
  if (hasLayout) slot.assign(...elements);
}

export function scrollIntoView(element: Element, options: ScrollIntoViewOptions): void {
  if (hasLayout) element.scrollIntoView(options);
}

export const decode = (image: HTMLImageElement): Promise<void> =>
  hasLayout ? image.decode() : Promise.resolve();

export function animate(
  element: Element,
  keyframes: Keyframe[] | PropertyIndexedKeyframes | null,
  timing: number | KeyframeAnimationOptions,
): Animation {
  if (hasLayout) return element.animate(keyframes, timing);
  const controls = { cancel: doNothing, pause: doNothing, play: doNothing, persist: doNothing };
  const state = { playState: 'finished', finished: Promise.resolve(), effect: { setKeyframes: doNothing } };
  return { ...controls, ...state } as unknown as Animation;
}

/** An empty style sheet for the document that an element is in. */
export const newSheet = (element: Element): CSSStyleSheet =>
  hasLayout
    ? new (windowOf(element).CSSStyleSheet)()
    : ({ replaceSync: doNothing } as unknown as CSSStyleSheet);

/** Adds rules to the document that an element is in, until the result is called. */
export function adoptRules(element: Element, rules: string): () => void {
  const sheet = newSheet(element);
  sheet.replaceSync(rules);
  return adoptSheet(element, sheet, element.ownerDocument);
}

/** Adds a style sheet to the document or shadow root that an element is in, until the result is called. */
export function adoptSheet(element: Element, sheet: CSSStyleSheet, root = element.getRootNode()): () => void {
  if (!hasLayout) return doNothing;
  const owner = root as Document;
  if (!owner.adoptedStyleSheets.includes(sheet)) owner.adoptedStyleSheets.push(sheet);
  return () => {
    owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
