import { html, nothing, type TemplateResult } from 'lit';
import { reflected } from '../../dom/attributes.js';
import { setStates } from '../../dom/custom-states.js';
import { internalsOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { areSame } from '../../model/same.js';
import { oneOf, reference, slideRange } from '../../model/values.js';
import type { ImageSlider } from '../../elements/image-slider/image-slider.js';
import { ControlElement } from '../../elements/shared/control-element.js';
import { SliderLink } from '../../elements/shared/slider-link.js';
import { hostStyles } from '../../elements/shared/styles.js';
import { activateAfter } from './activation.js';
import { ownNameOf } from './own-name.js';
import { ACTIONS, type Status, statusOfAll } from './status.js';
import { styles } from './styles.js';

/**
 * A button that the page places and styles. It has no look of its own, but for a focus ring.
 *
 * @tag slider-button
 *
 * @slot - Its text or icon. With no words in it, the button is named by the slider's label for its action.
 *
 * @cssstate disabled - The button cannot act.
 * @cssstate current - The slide of a `go-to` button is current.
 * @cssstate playing - Its slider plays.
 */
export class SliderButton extends ControlElement {
  /** @internal */
  static override styles = [hostStyles, styles];

  /** @internal A real button in there takes the focus, so the page's element needs no `tabindex`. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The `id` of its slider, when it is not inside one. With several, such as `a b`, it acts on them all. */
  @reflected(reference, '') declare for: string;

  /** What a click does, as the command of that name would. */
  @reflected(oneOf(ACTIONS), 'next') declare action:
    'next' | 'previous' | 'toggle' | 'go-to' | 'open-lightbox';

  /** The number of the slide, from 0, that `go-to` and `open-lightbox` go to. With a range such as `2-5`, that is the first, and the button is current on any of them. */
  @reflected(slideRange, undefined) declare value: number | `${number}-${number}` | undefined;

  readonly #states = internalsOf(this).states;
  /** One for each slider that `for` names, or has named. */
  readonly #links: SliderLink<ImageSlider>[] = [];
  readonly #connection = new Scope();
  #shown: unknown[] = [];

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection.listen(this, 'click', (click) => activateAfter(click, () => this.#act()));
    this.#connection.listen(this, ['focusin', 'focusout', 'keyup'], ({ type }) =>
      setStates(this.#states, {
        '_slider-ringed': type !== 'focusout' && !!this.shadowRoot!.querySelector(':focus-visible'),
      }),
    );
    // The name follows the content. Words that a media query shows or hides change the size.
    const redraw = (): void => this.requestUpdate();
    const observer = new MutationObserver(redraw);
    const watcher = new SizeWatcher(this, redraw);
    observer.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
    watcher.watch([this]);
    this.#connection.onEnd(() => {
      observer.disconnect();
      watcher.stop();
    });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.end();
  }

  get #sliders(): ImageSlider[] {
    return this.#links.flatMap(({ slider }) => slider ?? []);
  }

  get #status(): Status {
    return statusOfAll(this.#sliders, this.action, this.value);
  }

  get #ids(): string[] {
    // An id with a space in it is not valid, but browsers find it.
    const isOne = (this.getRootNode() as Partial<Document>).getElementById?.(this.for);
    return isOne ? [this.for] : [...new Set(this.for.split(/[\s,]+/))];
  }

  protected override willUpdate(): void {
    for (let at = this.#links.length; at < this.#ids.length; at++) {
      const followsUpdates = (): boolean => !areSame(Object.values(this.#status), this.#shown);
      this.#links.push(new SliderLink(this, { followsUpdates, id: () => this.#ids[at] }));
    }
  }

  protected override render(): TemplateResult {
    const status = this.#status;
    const { label, ...states } = status;
    this.#shown = Object.values(status);
    // Before the name is read, since the page may show other words for each state.
    setStates(this.#states, states);
    const ownName = ownNameOf(this);
    if (this.action === 'go-to' && !this.hasAttribute('value'))
      warn(this, 'action="go-to" needs a value: the slide to go to, from 0.');
    // The slider's own label says whether it plays, and the page's words may not.
    return html`<slot aria-hidden="true"></slot
      ><button
        type="button"
        class=${getComputedStyle(this).position === 'static' ? 'loose' : nothing}
        aria-label=${ownName ?? label}
        aria-disabled=${states.disabled}
        aria-current=${states.current || nothing}
        aria-pressed=${this.action === 'toggle' && ownName ? states.playing : nothing}
        aria-haspopup=${this.action === 'open-lightbox' ? 'dialog' : nothing}
      ></button>`;
  }

  #act(): void {
    // A script may click a button that it has only just added, before the button has found its slider.
    this.performUpdate();
    const { action } = this;
    const { disabled, playing } = this.#status;
    if (disabled) return;
    for (const slider of this.#sliders) {
      // Sliders that are out of step end in step.
      if (action === 'toggle' && slider.playing !== playing) continue;
      slider.dispatchEvent(Object.assign(new Event('command'), { command: `--${action}`, source: this }));
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'slider-button': SliderButton;
  }
}
