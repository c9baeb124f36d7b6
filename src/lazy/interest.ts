// Signs that a visitor is about to use an element whose code has not come.
import { isNamedBy } from '../dom/named-by.js';
import { MANIFESTS } from './manifests.js';
import { manifestOf } from './wanted.js';

/** Fetches what an element needs. Resolves when that has come or has failed. */
export type Want = (element: Element) => Promise<unknown>;

/** Of several clicks that are made during the wait, only the last counts. */
let heldClick: Event | undefined;
let isReplaying = false;

/** Keeps a click from the page, and makes it again when there is code to answer it. */
async function hold(
  click: Event,
  target: Element,
  element: Element,
  arrival: Promise<unknown>,
): Promise<void> {
  click.preventDefault();
  click.stopImmediatePropagation();
  heldClick = click;
  await arrival;
  await (element as { updateComplete?: unknown }).updateComplete;
  // The controls of a slider are drawn after it.
  setTimeout(() => {
    if (heldClick !== click) return;
    isReplaying = true;
    target.dispatchEvent(new MouseEvent('click', click));
    isReplaying = false;
  });
}

/** `waiting` are the elements that lack code. */
export function watchInterest(waiting: Set<Element>, want: Want): void {
  function onEvent(event: Event): void {
    if (isReplaying) return;
    const path = event.composedPath().filter((each) => each instanceof Element);
    const commanded = path.find((each) => each.hasAttribute('commandfor'))?.getAttribute('commandfor');
    const link = path.find((each) => each instanceof HTMLAnchorElement)?.hash;
    // An event of the window or the document is about the address.
    const fragment = path[0] ? link : location.hash;
    const { ctrlKey, metaKey, shiftKey, altKey } = event as MouseEvent;
    const isPlainClick = event.type === 'click' && !(ctrlKey || metaKey || shiftKey || altKey);
    for (const element of waiting) {
      if (!element.isConnected) waiting.delete(element);
      const isCommanded = element.id === commanded;
      const isReached = manifestOf(element)?.isReachedBy?.(element, event) ?? path.includes(element);
      const isNamed = fragment && isNamedBy(fragment, element);
      if (!isCommanded && !isReached && !isNamed) continue;
      const arrival = want(element);
      const isClaimed = isCommanded || MANIFESTS.some(({ claims }) => path[0] && claims?.(element, path[0]));
      if (isPlainClick && isClaimed) hold(event, path[0]!, element, arrival);
    }
  }
  for (const type of ['pointerover', 'focusin', 'keydown', 'click', 'hashchange', 'DOMContentLoaded'])
    addEventListener(type, onEvent, true);
}
