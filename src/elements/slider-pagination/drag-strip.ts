import { keepMoves } from '../../dom/ancestors.js';
import { windowOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';

/** A mouse that has moved less than this is still making a click. */
const SLOP_PX = 6;

/** Lets a mouse scroll a long row or column, as a finger can. */
export function dragStrip(down: PointerEvent): void {
  const strip = down.currentTarget as HTMLElement;
  const { scrollLeft, scrollTop } = strip;
  const overflows = strip.scrollWidth > strip.clientWidth || strip.scrollHeight > strip.clientHeight;
  if (down.button || !overflows) return;
  const drag = new Scope();
  keepMoves(drag, strip);
  // After the click that may follow.
  drag.listen(
    windowOf(strip),
    ['pointerup', 'pointercancel', 'contextmenu'],
    () => setTimeout(() => drag.end()),
    { capture: true },
  );
  if (down.pointerType !== 'mouse') return;
  const isColumn = strip.matches('.column > *');
  let dragged = false;
  drag.listen(strip, 'pointermove', ({ clientX, clientY, pointerId, buttons }) => {
    if (!buttons) return drag.end();
    const pulled = isColumn ? down.clientY - clientY : down.clientX - clientX;
    dragged ||= Math.abs(pulled) > SLOP_PX;
    if (!dragged) return;
    strip.setPointerCapture(pointerId);
    strip.scrollTo(isColumn ? { top: scrollTop + pulled } : { left: scrollLeft + pulled });
  });
  drag.listen(strip, 'click', (click) => dragged && click.stopPropagation(), { capture: true });
}
