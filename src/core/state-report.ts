import { emit } from '../dom/emit.js';
import { isAtEnd } from '../model/ends.js';
import type { StateDetail } from '../model/events.js';
import { LAST_STATE } from '../model/marks.js';
import type { View } from '../model/view.js';

/** Fires `slider-state`, unless the slider's last one had the same values. */
export function reportState(
  host: Element & { [LAST_STATE]?: StateDetail },
  view: View,
  playing: boolean,
): void {
  const { index, page, layout } = view;
  const state = {
    index,
    page,
    pageCount: layout.pageCount,
    slideCount: layout.count,
    canPrevious: !isAtEnd(view, -1),
    canNext: !isAtEnd(view, 1),
    playing,
  };
  if (JSON.stringify(state) === JSON.stringify(host[LAST_STATE])) return;
  host[LAST_STATE] = Object.freeze(state);
  emit(host, 'slider-state', state);
}
