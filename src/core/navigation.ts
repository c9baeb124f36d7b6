import { emit } from '../dom/emit.js';
import type { ChangeCause } from '../model/events.js';
import type { Layout } from '../model/layout.js';
import { clamp } from '../model/numbers.js';
import { restAsIn, type View, viewOf } from '../model/view.js';
import type { Arrangement } from './arrangement.js';
import type { Host } from './host.js';
import { hasReported } from './layout-report.js';
import { awaitsFeature } from './loader.js';
import type { SlideList } from './slide-list.js';

export interface MoveOptions {
  animate?: boolean;
  /** Whether `slider-before-change` may refuse the move. */
  cancelable?: boolean;
  /** Where the slider rests until the next move, if not on its page. */
  rest?: typeof viewOf;
}

/** The moves since the last paint, taken together. */
export interface Move {
  /** How often they crossed the seam of a loop, forward less back. */
  laps: number;
  animate: boolean;
}

export interface NavigationHooks {
  /** The index has changed. */
  onIndex(index: number, previousIndex: number): void;
  /** Another slide has become current. */
  onSlide(cause: ChangeCause): void;
}

/** Owns the index. Every move goes through `moveTo`. */
export class Navigation {
  /** The identity of the current slide, as of the view that was last committed. */
  #current?: unknown;
  /** And its index. */
  #index = 0;
  #committed?: View;
  /** Remembers the view for a newer layout, until that is committed. */
  #foreseen?: View;
  /** An index that was set before its slide had arrived. */
  #awaited?: number;
  #move?: Move;
  #rest = viewOf;

  constructor(
    private readonly host: Host,
    private readonly arrangement: Pick<Arrangement, 'children' | 'currentLayout'>,
    private readonly hooks: NavigationHooks,
  ) {}

  /** The state now, with any change to the DOM allowed for. Nobody is told of that change until `catchUp`. */
  get view(): View {
    const layout = this.arrangement.currentLayout();
    if (this.#committed?.layout === layout) return this.#committed;
    if (this.#foreseen?.layout !== layout) this.#foreseen = this.#viewFor(layout);
    return this.#foreseen;
  }

  /** Names the slide that the page was told is current, before there was any view. */
  beginAt(index: number, slide: HTMLElement | undefined): void {
    this.#index = index;
    this.#current = slide;
  }

  /** Commits the view that follows from the slides as they are, and reports a change of index. */
  catchUp(): View {
    const { view } = this;
    if (view === this.#committed) return view;
    const awaited = this.#awaitedIndex;
    this.#awaited = awaited !== undefined && awaited >= view.layout.count ? awaited : undefined;
    this.#commit(view, this.#index, 'slides');
    // A listener may have moved the slider.
    return this.view;
  }

  get slides(): SlideList {
    this.arrangement.children.flush();
    return this.arrangement.children.slides;
  }

  get current(): HTMLElement | undefined {
    return this.slides.get(this.view.index);
  }

  /** The index of the slide that is or contains a node, or -1. */
  indexContaining(node: Node | null): number {
    const { slides } = this;
    for (; node && node !== this.host; node = node.parentNode) {
      const index = slides.indexOf(node);
      if (index >= 0) return index;
    }
    return -1;
  }

  step(direction: number, cause: ChangeCause): boolean {
    const { page, between = 0 } = this.catchUp();
    return this.goToPage(between * direction < 0 ? page : page + direction, cause);
  }

  /** Gives false if nothing moved. */
  goToPage(page: number, cause: ChangeCause, options?: MoveOptions): boolean {
    const { layout, page: current, between } = this.catchUp();
    const target = layout.reach(page);
    return (
      layout.pageCount > 1 &&
      (target !== current || !!between) &&
      this.moveTo(layout.placeOf(target), cause, options)
    );
  }

  goToSlide(index: number, cause: ChangeCause, options?: MoveOptions): void {
    const { layout, scene, index: previousIndex } = this.catchUp();
    if (layout.count) {
      const target = clamp(index, 0, layout.count - 1);
      // A slide that is already in sight is reached the short way, even across the seam.
      const place = scene.find((slide) => layout.indexAt(slide.place) === target)?.place ?? target;
      this.moveTo(place, cause, options);
    } else {
      this.#commit(viewOf(layout, Math.max(index, 0)), previousIndex, cause);
    }
    if (index >= layout.count) this.#await(index);
  }

  /**
   * Makes a slide that is in view current without moving the slides, as one that two pages share. Gives false where
   * they have to move: to show it, to centre it, or to let it lead when a step is less than a page.
   */
  selectInView(index: number, cause: ChangeCause, options?: MoveOptions): boolean {
    const view = this.catchUp();
    const { layout, scene, page, visible, between } = view;
    const place = scene.find((slide) => layout.indexAt(slide.place) === index)?.place;
    if (place === undefined || !visible.includes(index) || this.host.centered) return false;
    if (this.host.step !== 'page' && !between && layout.pageAt(place) > page) return false;
    const isOwnPage = layout.pageAt(place) === page && !between;
    this.moveTo(index, cause, { ...options, rest: isOwnPage ? viewOf : restAsIn(view) });
    return true;
  }

  moveTo(
    place: number,
    cause: ChangeCause,
    { animate = true, cancelable = true, rest = viewOf }: MoveOptions = {},
  ): boolean {
    const before = this.catchUp();
    const index = before.layout.indexAt(place);
    const stays = index === before.index;
    if (stays && rest === viewOf && this.#rest === viewOf) return false;
    const detail = { index, previousIndex: before.index, cause };
    const asks = cancelable && !stays && hasReported(this.host);
    if (asks && !emit(this.host, 'slider-before-change', detail, { cancelable })) return false;
    // A listener may have moved the slider or changed its slides.
    const { layout, index: previousIndex } = this.catchUp();
    if (previousIndex !== before.index || index >= layout.count) return false;
    this.#awaited = undefined;
    this.#move = { laps: (this.#move?.laps ?? 0) + Math.floor(place / before.layout.count), animate };
    this.#rest = rest;
    this.#commit(rest(layout, index), previousIndex, cause);
    return true;
  }

  /** Whether a move is yet to be drawn. */
  get hasMove(): boolean {
    return !!this.#move;
  }

  takeMove(): Move | undefined {
    const move = this.#move;
    this.#move = undefined;
    return move;
  }

  get #omittedCount(): number {
    return this.arrangement.children.omitted.size;
  }

  get #awaitedIndex(): number | undefined {
    // A page may hide all its slides, or all but one, until it is ready.
    const isBeingPrepared = this.slides.length < 2 && this.#omittedCount > 0;
    return this.#awaited ?? (isBeingPrepared ? this.#index : undefined);
  }

  /** The current slide stays current. If it has gone, the one that has taken its place is. */
  #viewFor(layout: Layout): View {
    const { slides } = this;
    const awaited = this.#awaitedIndex;
    if (!slides.length) return this.#rest(layout, awaited ?? 0);
    const previousIndex = this.#index;
    const hasMoved = this.#current !== undefined && slides.identityAt(previousIndex) !== this.#current;
    const followed = hasMoved ? slides.indexOfIdentity(this.#current) : previousIndex;
    const wanted = awaited ?? (followed < 0 ? previousIndex : followed);
    return this.#rest(layout, Math.min(wanted, slides.length - 1));
  }

  #await(index: number): void {
    this.#awaited = index;
    // A framework may set the index just before it adds the slides. Past that, an index beyond
    // a list that has arrived is simply too large, and must not pull the slider to a later addition.
    if (this.slides.length && this.host.ownerDocument.readyState !== 'loading') {
      this.host.updateComplete.then(() => {
        const mayArrive = index < this.slides.length + this.#omittedCount || awaitsFeature(this.host);
        if (!mayArrive && this.#awaited === index) this.#awaited = undefined;
      });
    }
  }

  #commit(view: View, previousIndex: number, cause: ChangeCause): void {
    const { index, page } = view;
    const previous = this.#current;
    this.#committed = view;
    this.#index = index;
    this.#foreseen = undefined;
    this.#current = this.slides.identityAt(index);
    this.host.requestUpdate();
    if (index !== previousIndex) this.hooks.onIndex(index, previousIndex);
    if (previous !== this.#current) this.hooks.onSlide(cause);
    if (index !== previousIndex && hasReported(this.host)) {
      emit(this.host, 'slider-change', { index, previousIndex, page, cause });
    }
  }
}
