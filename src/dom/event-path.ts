/** The elements that an event passed on its way up to `end`, those in open shadow roots included. */
export function pathUpTo(event: Event, end?: EventTarget): Element[] {
  const path = event.composedPath();
  return path
    .slice(0, end && path.indexOf(end))
    .filter((target): target is Element => (target as Node).nodeType === Node.ELEMENT_NODE);
}

const OWN_INPUT =
  'input:not([type=button],[type=submit],[type=checkbox],[type=image]),textarea,select,[controls],' +
  '[contenteditable]:not([contenteditable=false]),[role=slider],dialog,[popover]';

/** Whether an element uses drags, the wheel or arrow keys along the track for itself. */
export function takesOwnInput(element: Element, vertical: boolean): boolean {
  if (element.matches(OWN_INPUT)) return true;
  if (!/auto|scroll/.test(getComputedStyle(element)[vertical ? 'overflowY' : 'overflowX'])) return false;
  return vertical ? element.scrollHeight > element.clientHeight : element.scrollWidth > element.clientWidth;
}

export const hasModifier = (event: KeyboardEvent | MouseEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
