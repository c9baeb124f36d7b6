import { isVisible } from '../../dom/platform.js';

export interface TabStop {
  element: HTMLElement;
  /** Whether it is in one of our elements. */
  isOurs: boolean;
}

function shownChildrenOf(element: Element): Element[] {
  const assigned = (element as HTMLSlotElement).assignedElements?.() ?? [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).children];
}

const takesTab = (element: HTMLElement): boolean =>
  (element.tabIndex >= 0 || element.matches('[contenteditable]:read-write')) &&
  !element.matches(':disabled,:is(a:not([href]),:is(video,audio):not([controls])):not([tabindex])') &&
  isVisible(element);

/** Where Tab stops within `root`, in order, shadow roots included. What has focus is listed even if Tab passes it by. */
export const tabStopsIn = (root: Element, focused: Element, isRootOurs = false): TabStop[] =>
  (shownChildrenOf(root) as HTMLElement[]).flatMap((element) => {
    if (element.inert) return [];
    const isOurs = isRootOurs || element.matches('image-slider,slider-pagination,slider-progress');
    return [
      ...(element === focused || takesTab(element) ? [{ element, isOurs }] : []),
      ...tabStopsIn(element, focused, isOurs),
    ];
  });
