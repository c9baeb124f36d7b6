import type { RefObject } from 'react';
import { STORE, wp } from './wordpress.js';

type Slider = HTMLElement & {
  slides?: HTMLElement[];
  visibleSlides: HTMLElement[];
  updateComplete: Promise<unknown>;
  goTo(index: number, options: { animate: boolean }): void;
};

/** Selecting a block anew makes the editor place the caret, where it had meant to. */
function placeCaretAgain(): void {
  const store = wp.data.select(STORE);
  const [start, end] = [store.getSelectionStart(), store.getSelectionEnd()];
  const position = store.getSelectedBlocksInitialCaretPosition();
  if (position === null && !start.attributeKey) return;
  const { clearSelectedBlock, resetSelection } = wp.data.dispatch(STORE);
  wp.element.flushSync(clearSelectedBlock);
  wp.element.flushSync(() => resetSelection(start, end, position));
}

/** The slider catches focus from a slide that leaves. The editor would take that for a click, and select the slider. */
function hideCaughtFocus(event: Event): void {
  const [focused] = event.composedPath() as Element[];
  const slider = event.currentTarget as Element;
  if (event.target === slider && !focused!.matches('button') && !slider.matches(':active'))
    event.stopPropagation();
}

/** Turns a slider to the selected block. Gives the ref for the element around the slider. */
export function useFollowSelection(): RefObject<HTMLElement | null> {
  const anchor = wp.element.useRef<HTMLElement>(null);
  const followed = wp.element.useRef<string | null>(null);
  const [selected, place] = wp.data.useSelect((select) => {
    const id = select(STORE).getSelectedBlockClientId();
    return [id, id && select(STORE).getBlockIndex(id)];
  }, []);

  async function follow(slider: Slider): Promise<void> {
    await slider.updateComplete;
    const id = wp.data.select(STORE).getSelectedBlockClientId();
    const isNew = id !== followed.current;
    followed.current = id;
    const block = slider.querySelector(`[data-block="${id}"]`);
    const slide = slider.slides?.find((each) => each.contains(block));
    if (!slide) return;
    if (!slider.visibleSlides.includes(slide)) slider.goTo(slider.slides!.indexOf(slide), { animate: false });
    await slider.updateComplete;
    // The editor tried while the slide was out of view, where it cannot take focus.
    if (isNew && !block!.contains(slider.ownerDocument.activeElement)) placeCaretAgain();
  }
  wp.element.useEffect(() => {
    const slider = anchor.current!.firstElementChild as Slider;
    slider.addEventListener('focusin', hideCaughtFocus);
    void follow(slider);
  }, [selected, place]);
  return anchor;
}
