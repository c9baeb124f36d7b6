import { Feature, type Slider } from '../../core/feature.js';
import type { Frame } from '../../core/frame.js';
import { isDisplayed } from '../../dom/platform.js';

/** Stops autoplay for the keyboard, and catches focus when the element that had it leaves. */
export class Focus extends Feature {
  static override startsOn = ['focusin' as const];
  static override applies = (slider: Slider): boolean => slider.heard('focusin');

  /** What has focus, or had it until it was taken out of the page. */
  #focused?: HTMLElement;
  /** The index of the slide that it was last seen in. */
  #place?: number;
  #updating = false;

  override start(): void {
    // The host does not hear focus that moves within its own shadow root.
    const root = this.host.shadowRoot!;
    this.listen(root, 'focusin', (event) => {
      const focused = event.composedPath()[0] as HTMLElement;
      const entering = !this.#focused;
      this.#focused = event.target as HTMLElement;
      const [place, frame] = this.#frameContaining(this.#focused);
      this.#place = place;
      frame?.element.toggleAttribute(
        'data-ringed',
        frame.slide === focused && focused.matches('video:focus-visible'),
      );
      this.#bringIntoView(focused);
      if ((entering && focused.matches(':focus-visible')) || focused.matches(':read-write'))
        this.host.pause();
    });
    this.listen(root, 'focusout', ({ target, relatedTarget }) => {
      const next = relatedTarget as Node | null;
      const stays = next ? this.host.contains(next) || root.contains(next) : this.#updating;
      if (stays) return;
      // Some engines report a removal as a loss of focus, and do so before the element has gone.
      queueMicrotask(() => {
        if (this.#focused === target && (next || this.#focused.isConnected)) this.#focused = undefined;
      });
    });
    this.onEnd(() => (this.#focused = undefined));
  }

  override willDraw(): void {
    this.#updating = true;
  }

  override drawn(): void {
    this.#updating = false;
    const element = this.#focused;
    if (!element) return;
    const [place, frame] = this.#frameContaining(element);
    this.#place = place ?? this.#place;
    const usable = element.isConnected && (frame ? frame.live : isDisplayed(element));
    const { activeElement, body } = this.host.ownerDocument;
    // Reordering frames may drop focus from a slide that is still in view.
    if (usable && activeElement !== body) return;
    const heir = usable ? element : this.#successor()?.element;
    if (activeElement === body || this.host.matches(':focus-within')) heir?.focus({ preventScroll: true });
  }

  #bringIntoView(focused: HTMLElement): void {
    const { navigation } = this.slider;
    const { visible, live, scene } = navigation.view;
    const index = this.#place ?? -1;
    if (index < 0 || visible.includes(index) || focused.matches('.frame')) return;
    if (!live.includes(index)) return navigation.goToSlide(index, 'keyboard', { animate: false });
    // Not from under a mouse that is about to click, and not across the seam, or Tab would go round for ever.
    if (!focused.matches(':hover:not(:focus-visible)') && scene.some(({ place }) => place === index))
      navigation.moveTo(index, 'keyboard');
  }

  #frameContaining(element: HTMLElement): [index?: number, frame?: Frame] {
    const slideIndex = this.slider.navigation.indexContaining(element);
    return (
      [...this.slider.frames.byIndex].find(
        ([index, frame]) => index === slideIndex || frame.element === element,
      ) ?? []
    );
  }

  /** The slide that has taken the place of one that was removed, if that is in view, else the current one. */
  #successor(): Frame | undefined {
    const { index, live, layout } = this.slider.navigation.view;
    const place = Math.min(this.#place ?? index, layout.count - 1);
    return this.slider.frames.byIndex.get(live.includes(place) ? place : index);
  }
}
