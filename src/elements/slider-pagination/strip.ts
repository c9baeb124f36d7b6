import type { CSSResult, LitElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { emit } from '../../dom/emit.js';
import { Scope } from '../../dom/scope.js';
import { labelFor } from '../../dom/wording.js';
import { buttonsAround, edgesOf, type PaginationType } from '../../model/pagination.js';
import type { ImageSlider } from '../image-slider/image-slider.js';
import { type ButtonState, renderButton } from './button.js';
import { centre } from './centre.js';
import { type Face, hasVideo, indexOfPage, slidesOf } from './faces.js';

export interface StripState {
  type: PaginationType;
  isColumn: boolean;
  current: number;
  count: number;
  maxDots: number;
  isTimed: boolean;
}

/** The buttons of a pagination, as dots or numbers. A move draws only those that it changes. */
export class Strip<Shown extends Face = Face> extends Scope {
  readonly styles: CSSResult[] = [];
  /** Whether the buttons show what is in the slides, so that they scroll by and keep what they show. */
  protected readonly scrolls: boolean = false;
  protected buttons: ButtonState<Shown>[] = [];
  /** Of the buttons that are shown, since reading a slide's words lays the page out. */
  #faces = new Map<number, Shown>();
  #centred?: StripState;

  constructor(
    protected readonly host: LitElement,
    protected readonly slider: ImageSlider,
  ) {
    super();
  }

  get current(): number {
    return this.slider.page;
  }

  get count(): number {
    return this.slider.pageCount;
  }

  choose(page: number): void {
    emit(this.slider, 'slider-request', { page });
  }

  /** Says that more than the current button has changed. */
  invalidate(): void {
    this.#faces.clear();
  }

  render({ type, current, count, maxDots, isTimed }: StripState): unknown {
    const shown = buttonsAround(type, current, count, maxDots);
    this.#faces = new Map(shown.map((at) => [at, this.#faces.get(at) ?? this.faceAt(at, count, type)]));
    const edges = edgesOf(type, current, count, shown);
    this.buttons = shown.map((at) => ({
      at,
      face: this.#faces.get(at)!,
      isCurrent: at === current,
      isEdge: edges.includes(at),
      isTimed,
    }));
    // As the window slides, a picture stays with its button, so that it does not load again. Dots stay where they are.
    return repeat(
      this.buttons,
      ({ at }, place) => (this.scrolls ? `${type}${at}` : place),
      (button) =>
        guard([this, ...Object.values(button)], () =>
          renderButton(button, this.renderContent(button), (at) => this.choose(at)),
        ),
    );
  }

  /** Gives the current button if it has been brought to the middle. */
  rendered(state: StripState): HTMLElement | undefined {
    const before = this.#centred;
    this.#centred = state;
    const isSameStrip = before?.type === state.type && before.isColumn === state.isColumn;
    const element = this.elements[this.buttons.findIndex(({ isCurrent }) => isCurrent)];
    // A strip that the visitor has scrolled stays there until the next move.
    const staysPut = before ? isSameStrip && before.current === state.current : !state.current;
    if (!element || staysPut) return undefined;
    centre(element, isSameStrip && this.scrolls);
    return element;
  }

  protected get elements(): HTMLElement[] {
    return [...this.host.shadowRoot!.querySelectorAll('button')];
  }

  protected faceAt(page: number, count: number, type: PaginationType): Shown {
    const { slider } = this;
    return {
      name: labelFor(slider, slider.labelPage, page, count),
      text: type === 'numbers' ? labelFor(slider, '{index}', page, count) : undefined,
      isVideo: hasVideo(slidesOf(slider).existingAt(indexOfPage(slider, page))),
    } as Shown;
  }

  protected renderContent({ face }: ButtonState<Shown>): unknown {
    return face.text;
  }
}

/** The strip for each type. Features add theirs. */
export const STRIPS: Partial<Record<PaginationType, new (host: LitElement, slider: ImageSlider) => Strip>> = {
  dots: Strip,
  numbers: Strip,
  fraction: Strip,
};
