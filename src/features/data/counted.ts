import { css } from 'lit';
import type { Slider } from '../../core/feature.js';
import { isSlide } from '../../dom/slides.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { shared } from '../../styles/shared.js';
import { OnDemand } from './on-demand.js';

/** `slide-count`: the page renders the slides that are asked for, as children with `data-index`. */
export class CountedSlides extends OnDemand {
  static override styles = css`
    .empty::before {
      content: '';
      grid-area: 1 / 1;
      border-radius: ${shared('radius')};
      background: ${shared('emptyPicture')};
    }
    .slider:not(.vertical) .unsized::before {
      aspect-ratio: ${shared('ratio')};
    }
  `;
  static override applies = ({ host }: Slider): boolean => host.slideCount !== undefined && !host.items;

  /** Of a frame, when one last had a slide. It is kept while none has, so that the page does not shift. */
  #height = 0;

  override start(): void {
    const { host, slider } = this;
    // A framework that reuses a node changes nothing but this.
    const observer = new MutationObserver(() => this.attributeChanged());
    observer.observe(host, { subtree: true, attributeFilter: ['data-index'] });
    const watcher = new SizeWatcher(host, () => {
      const filled = [...slider.frames.byIndex.values()].find(({ slide }) => slide.parentNode);
      if (filled) this.#height = parseFloat(getComputedStyle(filled.element).height);
    });
    watcher.watch([slider.frames.track]);
    this.onEnd(() => {
      observer.disconnect();
      watcher.stop();
    });
  }

  override attributeChanged(): void {
    this.slider.arrangement.children.invalidate();
  }

  override framesChanged(): void {
    super.framesChanged();
    const frames = [...this.slider.frames.byIndex.values()];
    const isBare = !frames.some(({ slide }) => slide.parentNode);
    for (const { element, slide } of frames) {
      element.classList.toggle('empty', !slide.parentNode);
      element.classList.toggle('unsized', isBare && !this.#height);
      element.style.minHeight = isBare && this.#height ? `${this.#height}px` : '';
    }
  }

  protected override survey(): boolean {
    const { host, cells } = this;
    const grown = (host.slideCount ?? 0) - this.count;
    this.count += grown;
    // Children that were all in place, and now count on from the new slides, show that those came before them.
    const isPrepended =
      grown &&
      this.range.every((index) => cells.byIndex.get(index)?.element) &&
      this.range.some((index) => {
        const element = cells.byIndex.get(index)!.element!;
        return element.parentNode === host && element.dataset.index === `${index + grown}`;
      });
    if (isPrepended) cells.shift(grown);
    for (const cell of cells.byIndex.values()) cell.element = undefined;
    for (const child of host.children) {
      const index = parseInt(child.getAttribute('data-index')!);
      if (index >= 0 && isSlide(child)) cells.at(index).element = child;
    }
    return false;
  }
}
