import { css } from 'lit';
import { Feature } from '../../core/feature.js';
import { create } from '../../dom/create.js';
import { focusIn } from '../../dom/focus.js';
import { summaryOf } from '../../dom/slides.js';
import { type ChangeCause, isByVisitor } from '../../model/events.js';
import { labelFor } from '../../dom/wording.js';

/** Long enough for a screen reader to take the text. Left any longer, it would be met as a stray line. */
const LINGER_MS = 2000;
/** A slide that the page has yet to render is waited for this long. Then its position is said alone. */
const PATIENCE_MS = 500;

/** Tells a screen reader where the visitor's own move has led. The region must be there before it speaks. */
export class Announcement extends Feature {
  static override styles = css`
    .speech {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `;

  readonly #region = create('div', { className: 'speech', ariaAtomic: 'true' });
  #timer?: ReturnType<typeof setTimeout>;
  /** Words the last move, while its slide has not arrived. */
  #awaited?: () => string;

  override start(): void {
    this.onEnd(() => this.#say(''));
  }

  /** Worded once, when the move has been drawn, so that later changes to the slides stay silent. */
  override moved(cause: ChangeCause): void {
    const { host } = this;
    const speaks = isByVisitor(cause) && host.announce !== 'off' && this.slider.mode !== 'continuous';
    const before = speaks && focusIn(host.ownerDocument);
    this.#awaited = undefined;
    host.updateComplete.then(() => {
      if (!this.slider.connected) return;
      const wording = (): string => (speaks ? this.#wording(cause, before) : '');
      this.#awaited = speaks && !this.#speaksOfPage(cause) && !this.#hasArrived ? wording : undefined;
      this.#say(this.#awaited ? '' : wording());
      if (this.#awaited) this.#timer = setTimeout(() => this.#say(wording()), PATIENCE_MS);
    });
  }

  override drawn(): void {
    if (!this.#awaited || !this.#hasArrived) return;
    this.#say(this.#awaited());
    this.#awaited = undefined;
  }

  override renderAfter(): unknown {
    const region = this.#region;
    if (region.ariaLive !== this.host.announce) region.ariaLive = this.host.announce;
    return region;
  }

  get #hasArrived(): boolean {
    return !!this.slider.navigation.current?.parentNode;
  }

  #speaksOfPage(cause: ChangeCause): boolean {
    return this.slider.navigation.view.visible.length > 1 && cause !== 'slide';
  }

  #wording(cause: ChangeCause, focusedBefore: unknown): string {
    const { host } = this;
    const { view, current } = this.slider.navigation;
    const { layout, page, index } = view;
    const parts = this.#speaksOfPage(cause)
      ? [labelFor(host, host.labelPage, page, layout.pageCount)]
      : [current && summaryOf(current), labelFor(host, host.labelSlide, index, layout.count)];
    // A scrollbar says the position itself. So does a dot that has just taken focus, and a thumbnail the rest too.
    const focused = focusIn(host.ownerDocument);
    if (focused?.ariaValueText || (focused !== focusedBefore && focused?.ariaCurrent))
      parts.splice(focused.querySelector('img') ? 0 : -1);
    return parts.filter(Boolean).join(', ');
  }

  #say(text: string): void {
    clearTimeout(this.#timer);
    this.#region.textContent = text;
    if (text) this.#timer = setTimeout(() => this.#say(''), LINGER_MS);
  }
}
