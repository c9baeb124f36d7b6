import { css } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { animate } from '../../dom/platform.js';
import { findIn, findOwn } from '../../dom/slides.js';

const FADE_MS = 200;

const PICTURES = 'img,video,svg,canvas,slider-slide';

const isClear = (element: Element): boolean => {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return backgroundColor === 'rgba(0, 0, 0, 0)' && backgroundImage === 'none';
};

/** Text beside a picture is a caption in all but name, unless the slide has a background to cover what is behind. */
function textBesidePicture(slide: HTMLElement): Element[] {
  if (slide.localName === 'slider-slide') return [];
  const texts = [...slide.children].filter((child) => !findIn(child, PICTURES).length);
  return texts.length && texts.length < slide.children.length && isClear(slide) ? texts : [];
}

/** A `<slider-slide>` hides its own caption, with its scrim. */
const captionsOf = (slide: HTMLElement): Element[] => [
  ...new Set([...findOwn(slide, 'figcaption'), ...textBesidePicture(slide)]),
];

/** Where slides lie behind the current one, only that one shows its caption. */
export class Stack extends Feature {
  static override styles = css`
    /* The opacity of the captions behind. A nested slider has its own. */
    .track {
      --_slider-behind: 1;
    }
    @media screen {
      .stacked .track {
        --_slider-behind: 0;
      }
    }
  `;
  static override applies = ({ arrangement }: Slider): unknown => arrangement.effect.neighbours;

  /** Hidden by animations, which write nothing to the page's DOM. */
  readonly #hidden = new Map<Element, Animation>();
  /** A caption fades only once it has been seen. */
  #shown: Element[] = [];

  override start(): void {
    this.onEnd(() => this.#hide([]));
  }

  override drawn(): void {
    const { frames, navigation, connected } = this.slider;
    if (!connected) return;
    const { current } = navigation;
    const behind = [...frames.byIndex.values()].filter(({ slide }) => slide !== current);
    const shown = current ? captionsOf(current) : [];
    for (const caption of shown)
      if (this.#hidden.has(caption)) animate(caption, { opacity: 0, offset: 0 }, FADE_MS);
    this.#hide(behind.flatMap(({ slide }) => captionsOf(slide)));
    this.#shown = shown;
  }

  #hide(captions: Element[]): void {
    for (const [caption, animation] of this.#hidden) {
      if (!captions.includes(caption) && this.#hidden.delete(caption)) animation.cancel();
    }
    for (const caption of captions.filter((each) => !this.#hidden.has(each))) {
      const duration = this.#shown.includes(caption) ? FADE_MS : 0;
      this.#hidden.set(
        caption,
        animate(caption, { opacity: 'var(--_slider-behind)' }, { duration, fill: 'both' }),
      );
    }
  }
}
