import { SizeWatcher } from '../dom/watchers.js';
import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';

interface AutoHeightHost {
  autoHeight: boolean;
  orientation: string;
}

/** Makes the track as tall as the slides in view. CSS animates the change. */
export class AutoHeight extends Controller<AutoHeightHost> {
  #watcher?: SizeWatcher;
  #watched: HTMLElement[] = [];

  constructor(
    host: Host & AutoHeightHost,
    private readonly frames: Frames,
  ) {
    super(host);
  }

  get active(): boolean {
    return this.host.autoHeight && this.host.orientation !== 'vertical';
  }

  protected override stop(): void {
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  hostUpdated(): void {
    if (this.active && this.signal) this.#watcher ??= new SizeWatcher(this.host, () => this.#fit());
    if (!this.#watcher) return;
    const frames = this.active ? [...this.frames.byIndex.values()] : [];
    this.#watched = frames.filter(({ visible }) => visible).map(({ element }) => element);
    this.#watcher.watch(this.#watched);
    this.#fit();
  }

  /** Gives true if the height changed. */
  #fit(): boolean {
    const { style } = this.frames.track;
    const before = style.height;
    // The computed height keeps its fractions, and is the same under any transform. Unrendered, it is `auto`.
    const tallest = Math.max(...this.#watched.map((frame) => parseFloat(getComputedStyle(frame).height)));
    style.height = tallest > 0 ? `${tallest}px` : '';
    return style.height !== before;
  }
}
