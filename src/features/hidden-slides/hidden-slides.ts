import { css } from 'lit';
import { Feature } from '../../core/feature.js';
import { create } from '../../dom/create.js';
import { assignTo } from '../../dom/platform.js';
import { STATES } from '../../dom/presence.js';
import { slideElementsOf } from '../../dom/slides.js';
import { SizeWatcher } from '../../dom/watchers.js';

/** A slide that is hidden by its `:state()` has to stay a slide, or that state could never change. */
function isHidden(slide: HTMLElement): boolean {
  const isNone = (): boolean => getComputedStyle(slide).display === 'none';
  if (!isNone()) return false;
  const states = slideElementsOf(slide)[0]?.[STATES] ?? new Set<string>();
  // The last of these puts them back as they were.
  const trials = [[], ['current', 'visible', 'near'], [...states]].map((names) => {
    states.clear();
    for (const name of names) states.add(name);
    return isNone();
  });
  return trials.every(Boolean);
}

/** Leaves out the slides that a stylesheet hides. Losing a box, or getting one, is a resize, so nothing polls. */
export class HiddenSlides extends Feature {
  static override styles = css`
    .shelf {
      position: absolute;
      display: grid;
      width: 100%;
      visibility: hidden;
    }
  `;

  /** Only a child that is in a slot has styles, and so a box once it is displayed again. */
  readonly #shelf = create('slot', { className: 'shelf', inert: true });
  #watcher?: SizeWatcher;

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#check());
    this.#watcher = watcher;
    this.onEnd(() => watcher.stop());
  }

  override drawn(): void {
    const { connected, frames, arrangement } = this.slider;
    const { omitted } = arrangement.children;
    if (connected) this.#watcher!.watch([...this.#framed(), ...omitted]);
    if (omitted.size) assignTo(frames.viewport.appendChild(this.#shelf), omitted);
  }

  #framed(): HTMLElement[] {
    return [...this.slider.frames.byIndex.values()].map(({ slide }) => slide);
  }

  #check(): boolean {
    const { frames, navigation, arrangement } = this.slider;
    const { omitted } = arrangement.children;
    const known = [...omitted] as HTMLElement[];
    if (known.every(isHidden) && !this.#framed().some(isHidden)) return false;
    // Where one has changed, a filter may have changed a thousand, which would otherwise be met three at a time.
    const all = [...known, ...navigation.slides.existing];
    assignTo(frames.viewport.appendChild(this.#shelf), [
      ...all.filter((slide) => !slide.assignedSlot),
      ...known,
    ]);
    omitted.clear();
    for (const slide of all.filter(isHidden)) omitted.add(slide);
    assignTo(this.#shelf, []);
    arrangement.children.invalidate();
    return true;
  }
}
