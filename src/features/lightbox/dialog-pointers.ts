// What clicks, taps and drags do in the lightbox.
import { isOnControl, keepFromLinks } from '../../dom/event-path.js';
import type { Scope } from '../../dom/scope.js';
import { isFromActions } from './dialog-input.js';
import { ZoomGestures } from './gestures.js';
import { MORPH } from './morph.js';
import type { DialogView } from './template.js';
import { UNZOOMED } from './zoom.js';

/** A drag closes it from this far, or with this speed in px per ms. */
const PULL_PX = 100;
const PULL_SPEED = 0.5;

export function answerPointers(scope: Scope, dialog: HTMLElement, view: DialogView): void {
  const { inner, room, shade, caption, close } = view;
  const isOnPicture = (event: Event): boolean =>
    event.composedPath().includes(inner.stage?.box as EventTarget);
  const pull = (distance: number, speed?: number): void => {
    const isHeld = speed === undefined;
    if (!isHeld && (Math.abs(distance) > PULL_PX || speed * Math.sign(distance) > PULL_SPEED)) return close();
    inner.stage?.show({ ...UNZOOMED, y: isHeld ? distance : 0 }, isHeld ? 0 : MORPH.duration);
    shade.style.opacity = isHeld ? `${1 - Math.abs(distance) / (PULL_PX * 5)}` : '';
  };
  const toggleControls = (): unknown => !inner.stage?.player && room.classList.toggle('bare');
  const gestures = new ZoomGestures(inner.element, {
    stageAt: (event, isPinch) => (!isPinch && isOnControl(event, inner.element) ? undefined : inner.stage),
    tapZooms: isOnPicture,
    pull,
    tap: toggleControls,
  });
  scope.onEnd(() => gestures.end());
  scope.listen(dialog, 'keydown', () => room.classList.remove('bare'), { capture: true });
  scope.listen(dialog, 'pointermove', ({ pointerType }) => {
    if (pointerType === 'mouse') room.classList.remove('bare');
  });
  // Safari says of every click that it came from a mouse.
  let isTouch = false;
  scope.listen(caption, 'pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'));
  scope.listen(caption, 'click', (event) => isTouch && !isOnControl(event, caption) && toggleControls());
  scope.listen(dialog, 'click', (event) => {
    if (event.composedPath().includes(caption) || isFromActions(event)) return;
    keepFromLinks(event);
    event.stopPropagation();
    const isBeside = event.composedPath().includes(inner.element) && !isOnPicture(event);
    if (isBeside && !isOnControl(event, dialog) && event.detail === 1) close();
  });
}
