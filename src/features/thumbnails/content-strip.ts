import type { LitElement } from 'lit';
import type { Host } from '../../core/feature.js';
import { DEFERRED_ADDRESSES } from '../../dom/lazy-loaders.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { centre } from '../../elements/slider-pagination/centre.js';
import type { Face } from '../../elements/slider-pagination/faces.js';
import { Strip, type StripState } from '../../elements/slider-pagination/strip.js';
import { LABEL_ATTRIBUTES } from './own-label.js';

/** The attributes in a slide that its face is made from. */
const FACE_ATTRIBUTES = [
  ...[...LABEL_ATTRIBUTES, 'alt', 'embed', 'data-embed'],
  ...['thumbnail', 'src', 'srcset', 'poster', 'data-poster', 'crop', 'gravity', 'quality', 'transformation'],
  ...DEFERRED_ADDRESSES,
];

/** Gives a function that puts a button back where it is now, after others have come or gone before it. */
function keepInPlace(button: HTMLElement): () => void {
  const { offsetLeft, offsetTop } = button;
  const strip = button.parentElement!;
  const { scrollLeft, scrollTop } = strip;
  return () => {
    if (!button.offsetParent) return;
    strip.scrollTo(scrollLeft + button.offsetLeft - offsetLeft, scrollTop + button.offsetTop - offsetTop);
  };
}

/** A strip whose buttons show what is in the slides, which the slider does not update for. */
export class ContentStrip<Shown extends Face = Face> extends Strip<Shown> {
  protected override readonly scrolls = true;
  #restorePlace?: () => void;

  constructor(host: LitElement, slider: Host) {
    super(host, slider);
    const observer = new MutationObserver(() => {
      this.invalidate();
      host.requestUpdate();
    });
    observer.observe(slider, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: FACE_ATTRIBUTES,
    });
    this.onEnd(() => observer.disconnect());
    // Turning a phone must not leave the current button out of sight.
    let sizeBefore: string | undefined;
    const watcher = new SizeWatcher(host, () => {
      const size = `${host.offsetWidth} ${host.offsetHeight}`;
      const current = this.elements[this.buttons.findIndex(({ isCurrent }) => isCurrent)];
      if (current && size !== (sizeBefore ?? size)) centre(current, false);
      sizeBefore = size;
    });
    watcher.watch([host]);
    this.onEnd(() => watcher.stop());
  }

  override render(state: StripState): unknown {
    const firstBefore = this.buttons[0]?.at;
    const buttons = super.render(state);
    const hasSlid = firstBefore !== undefined && firstBefore !== this.buttons[0]!.at;
    const staying = hasSlid && this.elements[state.current - firstBefore];
    this.#restorePlace = staying ? keepInPlace(staying) : undefined;
    return buttons;
  }

  override rendered(state: StripState): HTMLElement | undefined {
    this.#restorePlace?.();
    this.#restorePlace = undefined;
    return super.rendered(state);
  }
}
