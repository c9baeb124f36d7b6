import { NEAR_MARGIN } from '../../dom/watchers.js';

/** What a slider took up, and why, while it was a plain scroller. */
export interface Room {
  /** Inside its padding and border, with the row of controls. */
  height: number;
  offsetWidth: number;
  offsetHeight: number;
  columns: number;
  childCount: number;
}

/** What a page may scroll to or open from elsewhere, which takes a box. */
const NEEDS_A_BOX = ':scope > [id], dialog, [popover]';

export const farRooms = new WeakMap<Element, Room>();

/** Notes the room of a slider that has not been upgraded, if it is far above or below the screen. */
export function noteRoomIfFar(slider: HTMLElement): void {
  const { top, bottom, height } = slider.getBoundingClientRect();
  const margin = innerHeight * NEAR_MARGIN;
  if (!height || (bottom > -margin && top < innerHeight + margin)) return;
  const style = getComputedStyle(slider);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name));
  // Without the stylesheet it is no scroller.
  if (!style.scrollSnapType.includes('mandatory') || slider.querySelector(NEEDS_A_BOX)) return;
  farRooms.set(slider, {
    height: pixels('height') - pixels('padding-top') - pixels('padding-bottom') - pixels('border-top-width'),
    offsetWidth: slider.offsetWidth,
    offsetHeight: slider.offsetHeight,
    columns: pixels('--_slider-columns'),
    childCount: slider.childElementCount,
  });
}
