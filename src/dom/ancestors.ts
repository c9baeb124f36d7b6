// What a slider's ancestors get of the input that is meant for it. They may be links, cards, drawers or dialogs.
import { KEPT_CLICK } from '../model/marks.js';
import { hostOf, isOnControl, pathUpTo } from './event-path.js';
import { windowOf } from './platform.js';
import { Scope } from './scope.js';

/** Acts when an event that is under way reaches each of `targets`, after the listeners that are there. */
export function whenReaching(event: Event, targets: EventTarget[], act: () => void): void {
  const scope = new Scope();
  for (const target of targets)
    scope.listen(target, event.type as 'click', (each) => each === event && act());
  setTimeout(() => scope.end());
}

/** A click that the slider answers goes up to the slider, and not on to a card, a link or its router. */
export function keepClick(click: Event): void {
  const control = click.currentTarget as Element;
  const path = pathUpTo(click);
  if (path.some((element) => element.matches('a[href]'))) click.preventDefault();
  const nearest = path.slice(path.indexOf(control)).find((each) => each.matches('image-slider,a[href]'));
  const end = nearest?.localName === 'image-slider' ? nearest : hostOf(control.getRootNode());
  Object.assign(click, { [KEPT_CLICK]: true });
  if (end) whenReaching(click, [end], () => click.stopPropagation());
  else click.stopPropagation();
}

/**
 * For a shadow root's `pointerdown`. An ancestor that captures the pointer sends the click elsewhere, even if it
 * means to capture on what was pressed, since it sees only the host. The capture is taken back, and events still bubble to it.
 */
export function keepPress(down: PointerEvent): void {
  if (!down.isTrusted) return;
  const root = down.currentTarget as ShadowRoot;
  const path = pathUpTo(down);
  const pressed = path[0]!;
  const captors = isOnControl(down, root) ? path.slice(path.indexOf(root.host)) : [root.host];
  whenReaching(down, down.composedPath(), () => {
    if (pressed.isConnected && captors.some((each) => each.hasPointerCapture(down.pointerId)))
      pressed.setPointerCapture(down.pointerId);
  });
}

/** While `scope` lasts, a pointer's moves go up to `element` and no further, so that a drawer does not follow them too. */
export function keepMoves(scope: Scope, element: Element): void {
  const types = ['pointermove' as const, 'mousemove' as const, 'touchmove' as const];
  const isPressed = (move: MouseEvent | TouchEvent): boolean => !('buttons' in move) || move.buttons > 0;
  scope.listen(element, types, (move) => move.stopPropagation(), { passive: true });
  // The pointer may have left the element, or have been captured above it. A release may have gone unheard.
  scope.listen(
    windowOf(element),
    types,
    (move) => isPressed(move) && !move.composedPath().includes(element) && move.stopPropagation(),
    { capture: true, passive: true },
  );
}
