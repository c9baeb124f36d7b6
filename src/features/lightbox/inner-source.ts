import { Feature, type Slider } from '../../core/feature.js';
import { Frame } from '../../core/frame.js';
import type { Loading, SlideSource, Strategies } from '../../core/strategies.js';

/** What the lightbox's own slider asks of the lightbox. */
export interface InnerHooks extends SlideSource, Loading {
  /** A slide has a frame, and must be a child of the slider. */
  attach(slide: HTMLElement): void;
  detach(slide: HTMLElement): void;
}

/** The sliders that are a lightbox's own. */
export const innerSliders = new WeakMap<Element, InnerHooks>();

class InnerFrame extends Frame {
  constructor(
    slide: HTMLElement,
    private readonly hooks: InnerHooks,
  ) {
    super(slide);
  }

  override assign(slide: HTMLElement): void {
    this.hooks.attach(slide);
    super.assign(slide);
  }

  override drop(): void {
    super.drop();
    this.hooks.detach(this.slide);
  }
}

/** Has a lightbox's own slider take its slides from the lightbox. `items` would cost each lightbox two more features. */
export class InnerSource extends Feature {
  /** The lightbox loads its pictures itself. */
  static override priority = 1;
  static override applies = ({ host }: Slider): boolean => innerSliders.has(host);

  readonly #hooks = innerSliders.get(this.host)!;
  override readonly strategies: Strategies = {
    source: this.#hooks,
    loading: this.#hooks,
    makeFrame: (slide) => new InnerFrame(slide, this.#hooks),
  };
}
