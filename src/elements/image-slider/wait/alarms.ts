// What wakes a slider that waits. The listeners are shared, and capture, so that its features still hear the event.
import type { Host } from '../../../core/host.js';
import { isTab, pathUpTo } from '../../../dom/event-path.js';
import { focusIn } from '../../../dom/focus.js';
import { reportImage } from '../../../dom/image-report.js';
import { isNamedBy } from '../../../dom/named-by.js';
import { NEAR_MARGIN, marginOf } from '../../../dom/near.js';
import { childContaining } from '../../../dom/slides.js';
import { soon } from './queue.js';

export interface Waiter {
  readonly host: Host;
  readonly wake: (despiteGesture?: boolean) => void;
  /** Something that its layout depends on may have changed. */
  recheck(): void;
  noteFocus(): void;
  noteScroll(): void;
  noteTouch(isTouched: boolean): void;
}

const waiters = new Map<EventTarget, Waiter>();

/** A slider that a pointer has pressed before the browser knew where its controls are. */
let pressedEarly: Host | undefined;
let lastWaking: { host: Host; timeStamp: number } | undefined;

const wakeNow = ({ wake }: Waiter): void => wake(true);
const passOn = ({ host }: Waiter, event: Event): void =>
  reportImage(childContaining(host, event.target as Node) as Element | undefined, event);

const ALARMS: Record<string, (waiter: Waiter, event: Event) => void> = {
  command: wakeNow,
  'slider-request': wakeNow,
  invalid: wakeNow,
  focusin: (waiter) => waiter.noteFocus(),
  play: ({ wake }) => wake(),
  load: passOn,
  error: passOn,
  scroll: (waiter) => waiter.noteScroll(),
  keydown: (waiter) => waiter.noteScroll(),
  touchstart: (waiter) => waiter.noteTouch(true),
  touchend: (waiter) => waiter.noteTouch(false),
  touchcancel: (waiter) => waiter.noteTouch(false),
  pointerover({ host, wake }, event) {
    // The browser has already given a finger to the scroller.
    if ((event as PointerEvent).pointerType === 'touch') return;
    lastWaking = { host, timeStamp: event.timeStamp };
    wake(true);
  },
};

function onPress(event: Event): void {
  const pressed = event.composedPath().find((target) => waiters.has(target)) as Host | undefined;
  pressedEarly = pressed ?? (lastWaking?.timeStamp === event.timeStamp ? lastWaking.host : undefined);
  lastWaking = undefined;
}

/** Gives the click of such a press to the control that lies there, and not to the slide under it. */
function redirect(click: MouseEvent): void {
  const host = pressedEarly;
  pressedEarly = undefined;
  if (!host || !click.detail) return;
  waiters.get(host)?.wake(true);
  const control = host.shadowRoot?.elementFromPoint(click.clientX, click.clientY)?.closest('button');
  if (!control || control.getRootNode() !== host.shadowRoot || click.composedPath().includes(control)) return;
  click.preventDefault();
  click.stopImmediatePropagation();
  control.click();
}

function sound(event: Event): void {
  for (const target of event.composedPath()) {
    const waiter = waiters.get(target);
    if (waiter) ALARMS[event.type]!(waiter, event);
  }
}

function wakeAll(matches: (host: Host) => unknown): void {
  for (const { host, wake } of [...waiters.values()]) if (matches(host)) wake(true);
}

function onClick(event: MouseEvent): void {
  redirect(event);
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
  let next: Waiter | undefined;
  for (const waiter of waiters.values()) {
    const start = waiter.host.getRootNode() === from.getRootNode() ? from : document.activeElement!;
    if (isAhead(start, waiter.host) && (!next || isAhead(waiter.host, next.host))) next = waiter;
  }
  next?.wake(true);
}

let nearness: IntersectionObserver | undefined;
const watchedRoots = new WeakSet<Node>();

function watchPage(): IntersectionObserver {
  const print = (): void => wakeAll(() => true);
  addEventListener('beforeprint', print, true);
  matchMedia('print').addEventListener('change', print);
  addEventListener('hashchange', () => wakeAll((host) => isNamedBy(location.hash, host)), true);
  addEventListener('pointerdown', onPress, true);
  addEventListener('click', onClick, true);
  addEventListener('keydown', onKey, true);
  addEventListener('resize', () => waiters.forEach((waiter) => waiter.recheck()));
  return new IntersectionObserver((entries) => {
    const near = entries.filter(({ isIntersecting }) => isIntersecting);
    const distanceOf = ({ boundingClientRect: { top, bottom } }: IntersectionObserverEntry): number =>
      Math.max(top - innerHeight, -bottom, 0);
    for (const { target } of near.sort((a, b) => distanceOf(a) - distanceOf(b))) {
      const waiter = waiters.get(target);
      if (waiter) soon.add(waiter.wake);
    }
  }, marginOf(NEAR_MARGIN));
}

export function setAlarms(waiter: Waiter): void {
  const { host } = waiter;
  waiters.set(host, waiter);
  nearness ??= watchPage();
  nearness.observe(host);
  const root = host.getRootNode();
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  for (const type of Object.keys(ALARMS))
    root.addEventListener(type, sound, { capture: true, passive: true });
}

export function clearAlarms({ host }: Waiter): void {
  if (waiters.delete(host)) nearness!.unobserve(host);
}
