// The keys and the wheel in the lightbox, and what must not get out of it.
import { emit } from '../../dom/emit.js';
import { hasModifier, pathUpTo, takesOwnInput } from '../../dom/event-path.js';
import { windowOf } from '../../dom/platform.js';
import type { Scope } from '../../dom/scope.js';
import { directionOfKey } from '../../model/axis.js';
import { WheelGesture } from '../../model/wheel-gesture.js';
import type { InnerSlider } from './inner-slider.js';
import { takeZoomKey } from './zoom-controls.js';

/** A wheel's notch is at least this long, and a trackpad's events come closer together than this. */
const NOTCH_PX = 50;
const STREAM_MS = 40;
const TAKES_ESCAPE = 'input,textarea,dialog,[popover],[aria-expanded=true],[role=menu],[role=listbox]';

/** Whether an event comes from the page's own buttons, whose listeners may be anywhere above them. */
export const isFromActions = (event: Event): boolean =>
  pathUpTo(event).some((element) => element.matches('slot[name=lightbox-actions]'));

const step = ({ element }: InnerSlider, direction: number): unknown =>
  emit(element, 'slider-request', { page: element.page + direction });

/** What happens in the dialog is not for the slider's own listeners, nor for a modal or a smooth scroller around it. */
export function keepInputIn(scope: Scope, dialog: HTMLElement): void {
  scope.listen(
    dialog,
    ['focusin', 'focusout', 'keydown', 'pointerdown', 'mousedown', 'touchstart', 'touchend'],
    (event) => {
      if (!isFromActions(event) || (event as KeyboardEvent).key === 'Escape') event.stopPropagation();
    },
    { passive: true },
  );
  // Radix and others hear Escape on its way down, at the document. A field or a menu among the actions may need it.
  const keepEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    const path = pathUpTo(event);
    const inside = path.slice(0, Math.max(path.indexOf(dialog), 0));
    const isForLightbox = path.includes(dialog) || event.target === dialog.ownerDocument.body;
    if (isForLightbox && !inside.some((element) => element.matches(TAKES_ESCAPE))) event.stopPropagation();
  };
  scope.listen(windowOf(dialog), 'keydown', keepEscape, { capture: true });
  scope.listen(dialog, 'touchmove', (event) => event.stopPropagation(), { passive: true });
}

export function answerKeys(scope: Scope, dialog: HTMLElement, inner: InnerSlider): void {
  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const path = pathUpTo(event, dialog);
    const isOn = (selector: string): boolean => path.some((element) => element.matches(selector));
    if (isOn('video') || (isFromActions(event) && path.some((element) => takesOwnInput(element, false))))
      return;
    // Thumbnails have their own use for these keys, and so has a caption that scrolls.
    if (isOn('.strip') && /^(Arrow|Home|End)/.test(key)) return;
    if (isOn('.caption') && /Up|Down/.test(key)) return;
    if (!takeZoomKey(event, (factor) => inner.stage?.magnify(factor), inner.stage)) {
      const direction = directionOfKey(key, {
        vertical: false,
        sign: getComputedStyle(dialog).direction === 'rtl' ? -1 : 1,
      });
      if (hasModifier(event)) return;
      if (direction) step(inner, direction);
      else if (key === 'Home' || key === 'End')
        emit(inner.element, 'slider-request', { index: key === 'End' ? inner.count - 1 : 0 });
      else return;
    }
    event.preventDefault();
  };
  scope.listen(dialog, 'keydown', onKey, { capture: true });
}

/** No turn of the wheel reaches the page. One that nothing else has used `moves` to the next picture, if wanted. */
export function answerWheel(
  scope: Scope,
  dialog: HTMLElement,
  inner: InnerSlider,
  moves: () => boolean,
): void {
  const flick = new WheelGesture();
  let lastTime = -Infinity;
  const onWheel = (event: WheelEvent): void => {
    const { deltaX, deltaY, deltaMode, timeStamp, defaultPrevented } = event;
    const isUpright = Math.abs(deltaY) > Math.abs(deltaX);
    event.stopPropagation();
    if (!event.ctrlKey && pathUpTo(event, dialog).some((element) => takesOwnInput(element, isUpright)))
      return;
    event.preventDefault();
    if (defaultPrevented || event.ctrlKey || !isUpright || !moves()) return;
    const isNotch = timeStamp - lastTime > STREAM_MS && (deltaMode || Math.abs(deltaY) >= NOTCH_PX);
    lastTime = timeStamp;
    if (flick.add(timeStamp, deltaY, 0) || isNotch) step(inner, Math.sign(deltaY));
  };
  scope.listen(dialog, 'wheel', onWheel, { passive: false });
}
