import { html, type LitElement } from 'lit';
import type { Host } from '../../core/feature.js';
import { ClockBar } from '../../elements/slider-pagination/clock-bar.js';
import { Strip, type StripState } from '../../elements/slider-pagination/strip.js';
import { styles } from './styles.js';

/** Dots whose current one is longer, and fills with the clock. */
export class PillStrip extends Strip {
  override readonly styles = [styles];
  readonly #bar = new ClockBar();

  constructor(host: LitElement, slider: Host) {
    super(host, slider);
    this.listen(slider, 'slider-autoplay', () => host.requestUpdate());
    this.onEnd(() => this.#bar.follow(undefined, null));
  }

  override rendered(state: StripState): HTMLElement | undefined {
    this.#bar.follow(this.slider, this.host.renderRoot.querySelector('[aria-current=true] .bar'));
    return super.rendered(state);
  }

  protected override renderContent(): unknown {
    return html`<span class="pill" part="track"><span class="bar" part="bar"></span></span>`;
  }
}
