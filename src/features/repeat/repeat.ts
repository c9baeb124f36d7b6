import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { create } from '../../dom/create.js';
import { assignTo } from '../../dom/platform.js';
import { PRESENT } from '../../dom/presence.js';
import { childContaining, slideElementsOf } from '../../dom/slides.js';
import { warn } from '../../dom/warn.js';
import type { LayoutSettings } from '../../model/layout.js';
import { range } from '../../model/numbers.js';
import { areSame } from '../../model/same.js';
import { COPY_SLOT, copyOf } from './copy.js';
import { shortLoop } from './short-loop.js';

/**
 * Fills a ticker with copies of its slides. They are children of the slider, where the page's CSS reaches them.
 * Each rides in the frame of its original, a whole number of laps ahead, so the core moves only the originals.
 */
export class Repeat extends Feature {
  static override styles = css`
    .repeated {
      position: absolute;
      inset: 0;
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      padding: inherit;
      translate: calc(var(--_slider-laps) * var(--_slider-lap) * 100%);
    }
    .vertical .repeated {
      translate: 0 calc(var(--_slider-laps) * var(--_slider-lap) * 100%);
    }
  `;
  static override applies = ({ host, mode }: Slider): boolean => host.repeat && mode === 'continuous';

  /** How many copies each slide needs. */
  #count = 0;
  /** The frames and slides that the copies were made from. */
  #madeFrom: unknown[] = [];
  #made: Element[] = [];
  #observer?: MutationObserver;

  override start(): void {
    this.#observer = new MutationObserver((records) => this.#note(records));
    this.#observer.observe(this.host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    this.listen(this.slider.frames.viewport, 'focusin', ({ target }) => this.#showWhole(target as Element));
    this.onEnd(() => {
      this.#observer!.disconnect();
      this.#clear();
    });
  }

  override arranging(settings: LayoutSettings): void {
    const { slides } = this.slider.arrangement.children;
    const loop = shortLoop(settings);
    const canCopy =
      !this.host.slideSelector && slides.existing.every(({ parentNode }) => parentNode === this.host);
    if (loop.copies && !canCopy) warn(this.host, 'repeat needs slides that are its own children.');
    this.#count = canCopy ? loop.copies : 0;
    if (this.#count) Object.assign(settings, loop.settings);
  }

  override drawn(): void {
    const { frames, navigation, arrangement, connected } = this.slider;
    if (!connected) return;
    const { layout } = navigation.view;
    frames.viewport.style.setProperty(
      '--_slider-lap',
      `${layout.startOf(layout.count) * arrangement.axis.sign}`,
    );
    this.#note(this.#observer!.takeRecords());
    const originals = this.#count ? [...frames.byIndex.values()] : [];
    const from = [this.#count, ...originals.flatMap((frame) => [frame, frame.slide])];
    if (areSame(from, this.#madeFrom)) return;
    this.#clear();
    this.#madeFrom = from;
    for (const ahead of range(1, this.#count + 1)) {
      for (const { element, slide } of originals) this.#addCopy(element, slide, ahead);
    }
    this.#observer!.takeRecords();
  }

  #addCopy(frame: HTMLElement, slide: HTMLElement, ahead: number): void {
    const copy = this.host.appendChild(copyOf(slide));
    const box = frame.appendChild(create('div', { className: 'repeated' }));
    box.style.setProperty('--_slider-laps', `${ahead}`);
    assignTo(box.appendChild(create('slot')), [copy]);
    this.#made.push(box);
    for (const element of slideElementsOf(copy))
      element[PRESENT]?.({ current: false, visible: true, near: true, urgent: false, settings: this.host });
  }

  /** By their slot, since a page that is restored from its markup brings old copies along. */
  #clear(): void {
    for (const each of [...this.#made, ...this.host.querySelectorAll(`:scope > [slot=${COPY_SLOT}]`)])
      each.remove();
    this.#made = [];
    this.#madeFrom = [];
  }

  #note(records: MutationRecord[]): void {
    const { host } = this;
    const isChange = ({ target, type }: MutationRecord): boolean =>
      target === host
        ? type === 'childList'
        : (childContaining(host, target) as Element | undefined)?.slot === '';
    if (!this.#count || !records.some(isChange)) return;
    this.#madeFrom = [];
    host.requestUpdate();
  }

  /** The core takes a slide to be in view if any of its copies is. */
  #showWhole(target: Element): void {
    const { navigation } = this.slider;
    const { layout, scene } = navigation.view;
    const index = navigation.indexContaining(target);
    const original = scene.find(({ place }) => layout.indexAt(place) === index);
    const isCut = original && (original.offset < 0 || original.offset + layout.extentOf(index) > layout.view);
    if (this.#count && isCut && target.matches(':focus-visible'))
      navigation.moveTo(index, 'keyboard', { animate: false });
  }
}
