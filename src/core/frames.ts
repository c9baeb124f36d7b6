import { create } from '../dom/create.js';
import { PRESENT } from '../dom/presence.js';
import { labelOf, slideElementsOf } from '../dom/slides.js';
import { fillLabel } from '../model/label.js';
import { range } from '../model/numbers.js';
import { slidesAround } from '../model/view.js';
import type { Slider } from './feature.js';
import { Frame } from './frame.js';

/** Up to this many slides all have frames, so the height is steady and search engines see them all. */
export const MAX_FULLY_FRAMED = 50;

/** Keeps a frame for each slide that needs a box, keyed by slide so that focus and media survive. */
export class Frames {
  readonly track = create('div', { className: 'track' });
  /** By the index of their slides. */
  byIndex = new Map<number, Frame>();
  readonly #bySlide = new Map<HTMLElement, Frame>();

  constructor(private readonly slider: Slider) {}

  /** `seen` are the slides that a move or a drag is showing. */
  sync(seen: number[]): void {
    const { host, navigation, provider } = this.slider;
    const { view, slides } = navigation;
    const { labelSlide, labelSlideRole, arrows, pagination } = host;
    const showsAll = !!provider('showsAll');
    const indices = showsAll ? range(0, slides.length) : this.#wanted(seen);
    this.byIndex = new Map(indices.map((index) => [index, this.#frameOf(slides[index]!)]));
    this.#dropUnused();
    this.#order(showsAll ? indices : view.visible);

    // With no control to focus, the keyboard needs another way in.
    const needsTabStop = arrows === 'none' && /none|fraction/.test(pagination) && view.layout.pageCount > 1;
    for (const [index, frame] of this.byIndex) {
      const name = labelOf(frame.slide) || fillLabel(labelSlide, index, slides.length);
      const visible = showsAll || view.visible.includes(index);
      frame.describe(name, labelSlideRole, visible, needsTabStop && index === view.index);
    }
  }

  #wanted(seen: number[]): number[] {
    const { host, navigation, provider } = this.slider;
    const { view, slides } = navigation;
    const chosen = provider('framed')?.framed(seen);
    if (chosen) return chosen;
    if (slides.length <= MAX_FULLY_FRAMED) return range(0, slides.length);
    return [...slidesAround(view, Math.max(host.preload, 1)), ...seen];
  }

  #frameOf(slide: HTMLElement): Frame {
    let frame = this.#bySlide.get(slide);
    if (!frame) {
      this.#bySlide.set(slide, (frame = new Frame(slide)));
      this.track.append(frame.element);
    }
    // Checked each time: a slide that has been in another slider meanwhile has lost its slot here.
    if (slide.assignedSlot !== frame.slot) frame.slot.assign(slide);
    return frame;
  }

  #dropUnused(): void {
    const used = new Set(this.byIndex.values());
    for (const [slide, frame] of this.#bySlide) {
      if (used.has(frame)) continue;
      this.#bySlide.delete(slide);
      // Older Chromium would go on reporting the slot, and so keep the frame.
      frame.slot.assign();
      frame.element.remove();
      if (slide.parentNode !== this.slider.host) continue;
      for (const element of slideElementsOf(slide)) element[PRESENT]?.(undefined);
    }
  }

  /** Makes reading order match what is seen, moving the frames that arrive rather than those that stay. */
  #order(indices: number[]): void {
    const row = indices.map((index) => this.byIndex.get(index)!);
    const anchor = row.findIndex(({ visible }) => visible);
    const swapped = (at: number): boolean =>
      !!(row[at - 1]!.element.compareDocumentPosition(row[at]!.element) & Node.DOCUMENT_POSITION_PRECEDING);
    for (let at = anchor; at > 0; at--) if (swapped(at)) row[at]!.element.before(row[at - 1]!.element);
    for (let at = 1; at < row.length; at++) if (swapped(at)) row[at - 1]!.element.after(row[at]!.element);
  }
}
