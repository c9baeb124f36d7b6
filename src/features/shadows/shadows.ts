import { css } from 'lit';
import { Feature } from '../../core/feature.js';
import { SLIDE } from '../../model/effect.js';
import { shared } from '../../styles/shared.js';

function castsShadow(element: Element | null | undefined): boolean {
  const style = element && getComputedStyle(element);
  return !!style && (/px/.test(style.boxShadow) || /drop-shadow/.test(style.filter));
}

/** Lets the shadows of cards fall past the slider's ends. Other slides are cut off exactly there. */
export class Shadows extends Feature {
  static override styles = css`
    .viewport[data-shadows] {
      /* As far as a slide can go and still be seen. */
      --_slider-spill: calc(${shared('gap')} * -1);
      /* Containment keeps what spills from making the page scroll. */
      contain: layout inline-size;
      overflow: visible;
      clip-path: inset(-100vh var(--_slider-spill));
    }
    .vertical .viewport[data-shadows] {
      contain: layout size;
      clip-path: inset(var(--_slider-spill) -100vw);
    }
    .viewport[data-shadows='whole'] {
      --_slider-spill: -4rem;
    }
    /* Some browsers load the lazy images that only a path clips, unless they are far away. */
    [data-shadows] .frame {
      transform: translateX(-2000vw);
    }
  `;

  #casts = false;
  /** The slide that was looked at. */
  #sample?: Element;

  override approached(): void {
    this.drawn();
  }

  override drawn(): void {
    const { near, frames, connected } = this.slider;
    const [first] = frames.byIndex.values();
    // Not in the first draw, where reading a style would restyle the page for each slider.
    if (near && connected && first && !this.#sample?.isConnected) {
      this.#sample = first.slide;
      this.#casts = [first.slide, first.slide.firstElementChild].some(castsShadow);
    }
    this.rested();
  }

  override rested(): void {
    const { navigation, track, frames, arrangement, mode, allAtOnce } = this.slider;
    const { scene, visible, layout } = navigation.view;
    const { dataset } = frames.viewport;
    // An inset is room for shadows already.
    const spills =
      this.#casts && mode === 'paged' && !allAtOnce && !layout.overhang && arrangement.effect === SLIDE;
    const areWhole = !track.moving && !track.grip && scene.length === visible.length;
    if (spills) dataset.shadows = areWhole ? 'whole' : 'cut';
    else delete dataset.shadows;
  }
}
