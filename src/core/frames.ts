import { create } from '../dom/create.js';
import { labelOf } from '../dom/slides.js';
import { labelFor } from '../dom/wording.js';
import { slidesAround } from '../model/view.js';
import type { Engine } from './engine.js';
import { Frame } from './frame.js';

/** Up to this many slides all have frames, so the height is steady and search engines see them all. */
export const MAX_FULLY_FRAMED = 50;

/** Keeps a frame for each slide that needs a box, keyed by slide so that focus and media survive. */
export class Frames {
  /** Clips the track. */
  readonly viewport = create('div', { className: 'viewport' });
  readonly track = this.viewport.appendChild(create('div', { className: 'track' }));
  /** By the index of their slides. */
  byIndex = new Map<number, Frame>();
  #byKey = new Map<unknown, Frame>();

  constructor(private readonly slider: Engine) {
    this.viewport.part.add('viewport');
  }

  /** `seen` are the slides that a move or a drag is showing. */
  sync(seen: number[]): void {
    const { host, navigation, provider } = this.slider;
    const { view, slides } = navigation;
    const { labelSlide, labelSlideRole, arrows, pagination } = host;
    const all = provider('showsAll') && [...slides.keys()];
    this.#keep(all || this.#wanted(seen));
    // Slides that glide past cannot be paged to, so Tab has to reach them all.
    const live = new Set(
      all || (provider('glides') ? [...this.byIndex.keys()].sort((a, b) => a - b) : view.live),
    );
    this.#order([...live]);

    // With no control to focus, the keyboard needs another way in.
    const needsTabStop = arrows === 'none' && /none|fraction/.test(pagination) && view.layout.pageCount > 1;
    const isPlain = provider('isPlain');
    for (const [index, frame] of this.byIndex) {
      const name = isPlain ? null : labelOf(frame.slide) || labelFor(host, labelSlide, index, slides.length);
      frame.describe(name, labelSlideRole, live.has(index), needsTabStop && index === view.index);
    }
    this.slider.features.tell('framesChanged');
  }

  #wanted(seen: number[]): number[] {
    const { host, navigation, provider } = this.slider;
    const { view, slides } = navigation;
    const chosen = provider('framed')?.framed(seen);
    if (chosen) return chosen;
    if (slides.length <= MAX_FULLY_FRAMED && !slides.identities) return [...slides.keys()];
    return [...slidesAround(view, Math.max(host.preload, 1)), ...seen];
  }

  #keep(indices: number[]): void {
    const { slider } = this;
    const { slides, identities } = slider.navigation;
    const Class = slider.provider('frameClass')?.frameClass ?? Frame;
    const unused = this.#byKey;
    this.#byKey = new Map();
    this.byIndex = new Map();
    for (const index of new Set(indices)) {
      const slide = slides[index]!;
      const key = identities[index];
      let frame = unused.get(key);
      if (frame?.constructor === Class) unused.delete(key);
      else this.track.append((frame = new Class(slide, slider)).element);
      frame.hold(slide);
      this.#byKey.set(key, frame);
      this.byIndex.set(index, frame);
    }
    for (const frame of unused.values()) frame.drop();
  }

  /** Makes reading order match what is seen, moving the frames that arrive rather than those that stay. */
  #order(indices: number[]): void {
    const row = indices.map((index) => this.byIndex.get(index)!);
    const anchor = row.findIndex(({ live }) => live);
    const swapped = (at: number): boolean =>
      !!(row[at - 1]!.element.compareDocumentPosition(row[at]!.element) & Node.DOCUMENT_POSITION_PRECEDING);
    for (let at = anchor; at > 0; at--) if (swapped(at)) row[at]!.element.before(row[at - 1]!.element);
    for (let at = 1; at < row.length; at++) if (swapped(at)) row[at - 1]!.element.after(row[at]!.element);
  }
}
