import { Scope } from '../../dom/scope.js';

/** A mouse that has moved less than this is still making a click. */
const SLOP_PX = 6;

/** Lets a mouse scroll a long strip of thumbnails, as a finger can. */
export function dragStrip(down: PointerEvent): void {
  const strip = down.currentTarget as HTMLElement;
  if (down.pointerType !== 'mouse' || strip.scrollWidth <= strip.clientWidth) return;
  const drag = new Scope();
  const from = strip.scrollLeft;
  let dragged = false;
  drag.listen(strip, 'pointermove', ({ clientX, pointerId, buttons }) => {
    if (!buttons) return drag.end();
    dragged ||= Math.abs(clientX - down.clientX) > SLOP_PX;
    if (!dragged) return;
    strip.setPointerCapture(pointerId);
    strip.scrollLeft = from + down.clientX - clientX;
  });
  drag.listen(strip, 'click', (click) => dragged && click.stopPropagation(), { capture: true });
  drag.listen(strip, 'pointerup', () => setTimeout(() => drag.end()));
}
