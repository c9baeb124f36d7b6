import { labelOf } from '../dom/slides.js';
import { labelFor } from '../dom/wording.js';
import { range } from '../model/numbers.js';
import { slidesAround } from '../model/view.js';
import type { Arrangement } from './arrangement.js';
import type { Boxes } from './boxes.js';
import { Frame } from './frame.js';
import type { Host } from './host.js';
import type { Navigation } from './navigation.js';
import type { FindStrategy } from './strategies.js';

/** Up to this many slides all have frames, so the height is steady and search engines see them all. */
export const MAX_FULLY_FRAMED = 50;

const makeOwnFrame = (slide: HTMLElement): Frame => new Frame(slide);

/** Keeps a frame for each slide that needs a box, keyed by slide so that focus and media survive. */
export class Frames implements Boxes {
  readonly viewport: HTMLElement;
  readonly track: HTMLElement;
  /** By the index of their slides. */
  byIndex = new Map<number, Frame>();
  #byIdentity = new Map<unknown, Frame>();
  /** What made the frames that there are. */
  #makeFrame = makeOwnFrame;

  constructor(
    private readonly host: Host,
    boxes: Boxes,
    private readonly navigation: Pick<Navigation, 'view' | 'slides'>,
    private readonly arrangement: Pick<Arrangement, 'atWidth'>,
    private readonly strategy: FindStrategy,
    private readonly onChange: () => void,
  ) {
    this.viewport = boxes.viewport;
    this.track = boxes.track;
  }

  /** `seen` are the slides that a move or a drag is showing. */
  sync(seen: number[]): void {
    const { host, strategy } = this;
    const { view, slides } = this.navigation;
    const { labelSlide, labelSlideRole } = host;
    const mode = strategy('mode');
    const framing = strategy('framing');
    this.#keep(this.#slidesToFrame(seen));
    // Slides that glide past cannot be paged to, so Tab has to reach them all.
    const allAreLive = framing?.showsAll || mode === 'continuous';
    const live = new Set(allAreLive ? [...this.byIndex.keys()].sort((a, b) => a - b) : view.live);
    this.#order([...live]);

    // With no control to focus, the keyboard needs another way in.
    const needsTabStop = view.layout.pageCount > 1 && !this.#hasOwnTabStop();
    for (const [index, frame] of this.byIndex) {
      const name = strategy('allAtOnce')
        ? null
        : labelOf(frame.slide) || labelFor(host, labelSlide, index, slides.length);
      frame.describe(name, labelSlideRole, live.has(index), needsTabStop && index === view.index);
    }
    this.onChange();
  }

  /** As `sync`, when nothing has changed but that a move has ended. */
  dropPassed(seen: number[]): void {
    const wanted = new Set(this.#slidesToFrame(seen));
    const isSame = wanted.size === this.byIndex.size && [...wanted].every((index) => this.byIndex.has(index));
    if (isSame) this.onChange();
    else this.sync(seen);
  }

  #hasOwnTabStop(): boolean {
    const { host, arrangement } = this;
    const pagination = arrangement.atWidth(host.pagination) ?? 'dots';
    return arrangement.atWidth(host.arrows) !== 'none' || !/none|fraction/.test(pagination);
  }

  #slidesToFrame(seen: number[]): number[] {
    const framing = this.strategy('framing');
    if (framing) return framing.slidesToFrame(seen);
    const { view, slides } = this.navigation;
    if (slides.length <= MAX_FULLY_FRAMED && !slides.isSparse) return range(0, slides.length);
    return [...slidesAround(view, Math.max(this.host.preload, 1)), ...seen];
  }

  #keep(indices: number[]): void {
    const { slides } = this.navigation;
    const makeFrame = this.strategy('makeFrame') ?? makeOwnFrame;
    const mayReuse = makeFrame === this.#makeFrame;
    const unused = this.#byIdentity;
    for (const frame of unused.values()) frame.checkSlot();
    this.#makeFrame = makeFrame;
    this.#byIdentity = new Map();
    this.byIndex = new Map();
    for (const index of new Set(indices)) {
      const slide = slides.get(index)!;
      const identity = slides.identityAt(index);
      const reused = mayReuse ? unused.get(identity) : undefined;
      const frame = reused ?? makeFrame(slide);
      // Before it joins the tree, where each assignment would be a change to report.
      frame.assign(slide);
      if (reused) unused.delete(identity);
      else this.track.append(frame.element);
      this.#byIdentity.set(identity, frame);
      this.byIndex.set(index, frame);
    }
    for (const frame of unused.values()) frame.checkSlot();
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
