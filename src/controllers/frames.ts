import { PRESENT } from '../dom/presence.js';
import { slideElementsOf } from '../dom/slides.js';
import { windowOf } from '../dom/watchers.js';
import { fillLabel } from '../model/label.js';
import { range } from '../model/numbers.js';
import { words } from '../model/values.js';
import { slidesAround } from '../model/view.js';
import { Controller, type Host } from './controller.js';
import { Frame } from './frame.js';
import type { Navigation } from './navigation.js';
import type { Standby } from './standby.js';

/** Up to this many slides all have frames, so the height is steady and search engines see them all. */
const MAX_FULLY_FRAMED = 50;

interface FramesHost {
  preload: number;
  arrows: string;
  pagination: string;
  labelSlide: string;
  labelSlideRole: string;
}

export const labelOf = (slide: Element | undefined): string | undefined =>
  slide?.hasAttribute('label') ? words.read(slide.getAttribute('label')!) : undefined;

/** Keeps a frame for each slide that needs a box, keyed by slide so that focus and media survive. */
export class Frames extends Controller<FramesHost> {
  readonly track = Object.assign(document.createElement('div'), { className: 'track' });
  /** By the index of their slides. */
  byIndex = new Map<number, Frame>();
  printing = false;
  readonly #bySlide = new Map<HTMLElement, Frame>();
  #shelf?: HTMLSlotElement;
  /** Held, since a query that is collected stops reporting. */
  #printQuery?: MediaQueryList;

  constructor(
    host: Host & FramesHost,
    private readonly navigation: Navigation,
    private readonly standby: Standby,
  ) {
    super(host);
  }

  protected override start(): void {
    const window = windowOf(this.host);
    const setPrinting = (printing: boolean): void => {
      this.printing = printing;
      this.host.requestUpdate();
    };
    this.#printQuery = window.matchMedia('print');
    this.listen(this.#printQuery, 'change', () => setPrinting(this.#printQuery!.matches));
    this.listen(window, ['beforeprint', 'afterprint'], ({ type }) => setPrinting(type === 'beforeprint'));
  }

  /** `seen` are the slides that a move or a drag is showing. */
  sync(seen: Iterable<number>): void {
    const indices = this.#wanted(seen);
    const { view, slides } = this.navigation;
    const { labelSlide, labelSlideRole, arrows, pagination } = this.host;
    this.byIndex = new Map(indices.map((index) => [index, this.#frameOf(slides[index]!)]));
    this.#dropUnused();
    this.#shelve(this.standby.room && slides.filter((slide) => !this.#bySlide.has(slide)));
    this.#order(this.printing ? indices : view.visible);

    // With no control to focus, the keyboard needs another way in.
    const needsTabStop = arrows === 'none' && /none|fraction/.test(pagination) && view.layout.pageCount > 1;
    for (const [index, frame] of this.byIndex) {
      const name = labelOf(frame.slide) || fillLabel(labelSlide, index, slides.length);
      const visible = this.printing || view.visible.includes(index);
      frame.describe(name, labelSlideRole, visible, needsTabStop && index === view.index);
    }
  }

  #wanted(seen: Iterable<number>): number[] {
    const { view, slides } = this.navigation;
    if (this.standby.room) return [...seen];
    if (this.printing || slides.length <= MAX_FULLY_FRAMED) return range(0, slides.length);
    return [...slidesAround(view, Math.max(this.host.preload, 1)), ...seen];
  }

  /** Keeps slides that wait for their frames in the rendered tree, which is what search engines read. */
  #shelve(slides: HTMLElement[] | undefined): void {
    if (slides)
      this.#shelf ??= this.track.appendChild(Object.assign(document.createElement('slot'), { hidden: true }));
    this.#shelf?.assign(...(slides?.slice(0, MAX_FULLY_FRAMED) ?? []));
    if (slides) return;
    this.#shelf?.remove();
    this.#shelf = undefined;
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
      if (slide.parentNode !== this.host) continue;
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
