import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { SizeWatcher } from '../../dom/watchers.js';

/** How far down the track a box reaches. Computed lengths keep their fractions, and are the same under any transform. */
function bottomOf(box: Element): number {
  const { height, translate } = getComputedStyle(box);
  // The second length of `translate` is what puts a slide in a lower row. Unrendered, the height is `auto`.
  return parseFloat(height) + Number(/ ([\d.]+)px$/.exec(translate)?.[1] ?? 0);
}

/** Makes the track as tall as the slides in view. CSS animates the change. */
export class AutoHeight extends Feature {
  static override styles = css`
    .fitted .viewport {
      overflow: clip;
    }
    .fitted .frame {
      align-self: start;
    }
  `;
  static override applies = ({ host, arrangement }: Slider): boolean =>
    host.autoHeight && !arrangement.axis.vertical;

  override readonly className = 'fitted';
  #watcher?: SizeWatcher;
  #watched: HTMLElement[] = [];

  override start(): void {
    const watcher = new SizeWatcher(this.host, () => this.#fit());
    this.#watcher = watcher;
    this.onEnd(() => {
      watcher.stop();
      this.slider.frames.track.style.height = '';
    });
  }

  override drawn(): void {
    if (!this.slider.connected) return;
    const frames = [...this.slider.frames.byIndex.values()];
    this.#watched = frames.filter(({ live }) => live).map(({ box }) => box);
    this.#watcher!.watch(this.#watched);
    this.#fit();
  }

  /** Gives true if the height changed. */
  #fit(): boolean {
    const { style } = this.slider.frames.track;
    const before = style.height;
    const tallest = Math.max(...this.#watched.map(bottomOf));
    style.height = tallest > 0 ? `${tallest}px` : '';
    return style.height !== before;
  }
}
