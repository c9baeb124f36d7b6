// What rouses a sleeping slider. The listeners are shared, and capture, so that its features still hear the event.
import type { Host } from '../../../core/host.js';
import { isTab, pathUpTo } from '../../../dom/event-path.js';
import { focusIn } from '../../../dom/focus.js';
import { isNamedBy } from '../../../dom/named-by.js';
import { NEAR_MARGIN, marginOf } from '../../../dom/near.js';
import { soon } from './queue.js';

export interface Sleeper {
  readonly host: Host;
  readonly wake: () => void;
  /** Focus has landed in the scroller. */
  wakeAround(focused: HTMLElement): void;
  /** Has the slider listen for the few events that it passes on while it sleeps. */
  listen(): void;
  /** Something that its layout depends on may have changed. */
  recheck(): void;
  noteScroll(): void;
}

const sleepers = new Map<EventTarget, Sleeper>();

const ALARMS: Record<string, (sleeper: Sleeper, event: Event) => void> = {
  ...Object.fromEntries(
    ['command', 'slider-request', 'invalid', 'play'].map((type) => [type, ({ wake }: Sleeper) => wake()]),
  ),
  focusin: (sleeper, event) => sleeper.wakeAround(event.composedPath()[0] as HTMLElement),
  load: (sleeper) => sleeper.listen(),
  error: (sleeper) => sleeper.listen(),
  scroll: (sleeper) => sleeper.noteScroll(),
};

function sound(event: Event): void {
  for (const target of event.composedPath()) {
    const sleeper = sleepers.get(target);
    if (sleeper) ALARMS[event.type]!(sleeper, event);
  }
}

function wakeAll(matches: (host: Host) => unknown): void {
  for (const { host, wake } of [...sleepers.values()]) if (matches(host)) wake();
}

function onClick(event: Event): void {
  for (const element of pathUpTo(event)) {
    const id = element.getAttribute('commandfor');
    if (id) wakeAll((host) => host.id === id);
    if (element.matches('a[href*="#"]'))
      wakeAll((host) => isNamedBy((element as HTMLAnchorElement).hash, host));
  }
}

/** Draws the slider that Tab will reach next, so that focus lands on its controls and never on a slide out of view. */
function onKey(event: KeyboardEvent): void {
  if (!isTab(event)) return;
  const from = focusIn(document) ?? document.body;
  const precedes = (a: Node, b: Node): boolean =>
    !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
  const isAhead = (a: Node, b: Node): boolean => (event.shiftKey ? precedes(b, a) : precedes(a, b));
  let next: Sleeper | undefined;
  for (const sleeper of sleepers.values()) {
    const start = sleeper.host.getRootNode() === from.getRootNode() ? from : document.activeElement!;
    if (isAhead(start, sleeper.host) && (!next || isAhead(sleeper.host, next.host))) next = sleeper;
  }
  next?.wake();
}

let nearness: IntersectionObserver | undefined;
const watchedRoots = new WeakSet<Node>();

function watchPage(): IntersectionObserver {
  const print = (): void => wakeAll(() => true);
  addEventListener('beforeprint', print, true);
  matchMedia('print').addEventListener('change', print);
  addEventListener('hashchange', () => wakeAll((host) => isNamedBy(location.hash, host)), true);
  addEventListener('click', onClick, true);
  addEventListener('keydown', onKey, true);
  addEventListener('resize', () => sleepers.forEach((sleeper) => sleeper.recheck()));
  return new IntersectionObserver((entries) => {
    const near = entries.filter(({ isIntersecting }) => isIntersecting);
    const distanceOf = ({ boundingClientRect: { top, bottom } }: IntersectionObserverEntry): number =>
      Math.max(top - innerHeight, -bottom, 0);
    for (const { target } of near.sort((a, b) => distanceOf(a) - distanceOf(b))) {
      const sleeper = sleepers.get(target);
      if (sleeper) soon.add(sleeper.wake);
    }
  }, marginOf(NEAR_MARGIN));
}

export function setAlarms(sleeper: Sleeper): void {
  const { host } = sleeper;
  sleepers.set(host, sleeper);
  nearness ??= watchPage();
  nearness.observe(host);
  const root = host.getRootNode();
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  for (const type of Object.keys(ALARMS))
    root.addEventListener(type, sound, { capture: true, passive: true });
}

export function clearAlarms({ host }: Sleeper): void {
  if (sleepers.delete(host)) nearness!.unobserve(host);
}
