import type { Slider } from '../../core/feature.js';
import { Scope } from '../../dom/scope.js';
import { windowOf } from '../../dom/watchers.js';

/** While the slider has this state, wrappers have the `display` that the page gives them. */
export const ASKING = 'asking';

/**
 * Finds the wrappers that a stylesheet hides, which our own `display: contents` would show again. With no box, they
 * have no resize to report. Asking restyles every slide, so it waits for a new width, or a class on or around them.
 */
export class HiddenWrappers extends Scope {
  found = new Set<Element>();
  #wrappers: Element[] = [];
  readonly #observer = new MutationObserver(() => this.#ask());

  constructor(private readonly slider: Slider) {
    super();
  }

  start(): void {
    const window = windowOf(this.slider.host);
    let width = window.innerWidth;
    this.listen(window, 'resize', () => {
      if (width === window.innerWidth) return;
      width = window.innerWidth;
      this.#ask();
    });
    this.onEnd(() => this.watch([]));
  }

  /** They must be in a slot, or they have no styles. */
  watch(wrappers: Element[]): void {
    const before = this.#wrappers;
    if (wrappers.length === before.length && wrappers.every((each, at) => each === before[at])) return;
    this.#wrappers = wrappers;
    this.#observer.disconnect();
    const around = [...wrappers];
    for (
      let each: Element | null | undefined = wrappers[0] && this.slider.host;
      each;
      each = each.parentElement
    )
      around.push(each);
    for (const element of around) this.#observer.observe(element, { attributeFilter: ['class'] });
    this.#ask();
  }

  #ask(): void {
    const { states, arrangement } = this.slider;
    if (!this.#wrappers.length) return;
    states.add(ASKING);
    const hidden = this.#wrappers.filter((wrapper) => getComputedStyle(wrapper).display === 'none');
    states.delete(ASKING);
    if (hidden.length === this.found.size && hidden.every((wrapper) => this.found.has(wrapper))) return;
    this.found = new Set(hidden);
    arrangement.children.invalidate();
  }
}
