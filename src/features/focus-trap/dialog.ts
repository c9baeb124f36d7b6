/** The dialog of the page's own making that an element is in. A `<dialog>` leaves Tab to the browser. */
export const dialogAround = (element: Element): Element | null =>
  element.closest('[role$=dialog],[aria-modal]');
