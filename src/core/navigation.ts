import { emit } from '../dom/emit.js';
import type { ChangeCause } from '../model/events.js';
import { clamp } from '../model/numbers.js';
import { type View, viewOf } from '../model/view.js';
import type { Arrangement } from './arrangement.js';
import type { SlideList } from './children.js';
import type { Host } from './feature.js';

export interface MoveOptions {
  animate?: boolean;
  /** Whether `slider-before-change` may refuse the move. */
  cancelable?: boolean;
  /** Where it rests until the next move, if not on its page. */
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
  onIndex(index: number): void;
  /** Another slide has become current. */
  onSlide(cause: ChangeCause): void;
}

/** Owns the index. Every move goes through `moveTo`. */
export class Navigation {
  /** The identity of the current slide, as of the last look at `view`. */
  #current?: unknown;
  #view?: View;
  /** An index that was set before its slide had arrived. */
  #awaited?: number;
  #move?: Move;
  #rest = viewOf;

  constructor(
    private readonly host: Host,
    private readonly arrangement: Arrangement,
    private readonly hooks: NavigationHooks,
  ) {}

  /** The state now, after catching up with the DOM. */
  get view(): View {
    const layout = this.arrangement.currentLayout();
    if (this.#view?.layout === layout) return this.#view;
    const slides = this.identities;
    const previousIndex = this.#view?.index ?? 0;
    const followed = slides[previousIndex] === this.#current ? previousIndex : slides.indexOf(this.#current);
    // A page may hide all its slides, or all but one, until it is ready.
    if (!slides[1] && this.#omittedCount) this.#awaited ??= previousIndex;
    const wanted = this.#awaited ?? (followed < 0 ? previousIndex : followed);
    const index = slides.length ? Math.min(wanted, slides.length - 1) : (this.#awaited ?? 0);
    if (slides[wanted]) this.#awaited = undefined;
    this.#commit(this.#rest(layout, index), previousIndex, 'slides');
    return this.#view!;
  }

  get slides(): SlideList {
    this.arrangement.children.flush();
    return this.arrangement.children.slides;
  }

  /** What stands for each slide while the list changes around it. */
  get identities(): readonly unknown[] {
    const { slides } = this;
    return slides.identities ?? slides;
  }

  get current(): HTMLElement | undefined {
    return this.slides[this.view.index];
  }

  /** The index of the slide that is or holds a node, or -1. */
  indexHolding(node: Node | null): number {
    const { slides } = this;
    for (; node && node !== this.host; node = node.parentNode) {
      const index = slides.indexOf(node as HTMLElement);
      if (index >= 0) return index;
    }
    return -1;
  }

  step(direction: number, cause: ChangeCause): boolean {
    const { page, between = 0 } = this.view;
    return this.goToPage(between * direction < 0 ? page : page + direction, cause);
  }

  /** Gives false if nothing moved. */
  goToPage(page: number, cause: ChangeCause): boolean {
    const { layout, page: current, between } = this.view;
    const target = layout.reach(page);
    return (
      layout.pageCount > 1 && (target !== current || !!between) && this.moveTo(layout.placeOf(target), cause)
    );
  }

  goToSlide(index: number, cause: ChangeCause, options?: MoveOptions): void {
    const { layout, scene, index: previousIndex } = this.view;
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

  moveTo(
    place: number,
    cause: ChangeCause,
    { animate = true, cancelable = true, rest = viewOf }: MoveOptions = {},
  ): boolean {
    const before = this.view;
    const index = before.layout.indexAt(place);
    const stays = index === before.index;
    if (stays && rest === viewOf && this.#rest === viewOf) return false;
    const detail = { index, previousIndex: before.index, cause };
    const asks = cancelable && !stays && this.host.hasUpdated;
    if (asks && !emit(this.host, 'slider-before-change', detail, { cancelable })) return false;
    // A listener may have moved the slider or changed its slides.
    const { layout, index: previousIndex } = this.view;
    if (previousIndex !== before.index || index >= layout.count) return false;
    this.#awaited = undefined;
    this.#move = { laps: (this.#move?.laps ?? 0) + Math.floor(place / before.layout.count), animate };
    this.#commit((this.#rest = rest)(layout, index), previousIndex, cause);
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

  #await(index: number): void {
    this.#awaited = index;
    // A framework may set the index just before it adds the slides. Past that, an index beyond
    // a list that has arrived is simply too large, and must not pull the slider to a later addition.
    if (this.slides.length && this.host.ownerDocument.readyState !== 'loading') {
      this.host.updateComplete.then(() => {
        const mayArrive =
          index < this.slides.length + this.#omittedCount || this.host.matches(':state(waiting)');
        if (!mayArrive && this.#awaited === index) this.#awaited = undefined;
      });
    }
  }

  #commit(view: View, previousIndex: number, cause: ChangeCause): void {
    const { index, page } = view;
    const previous = this.#current;
    this.#view = view;
    this.#current = this.identities[index];
    this.host.requestUpdate();
    if (index !== previousIndex) this.hooks.onIndex(index);
    if (previous !== this.#current) this.hooks.onSlide(cause);
    if (index !== previousIndex && this.host.hasUpdated) {
      emit(this.host, 'slider-change', { index, previousIndex, page, cause });
    }
  }
}
