import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isSet } from '../../dom/attributes.js';
import { hostOf } from '../../dom/event-path.js';
import { Scope } from '../../dom/scope.js';
import { ASLEEP, WOKEN } from '../../dom/sleep.js';
import { warn } from '../../dom/warn.js';
import type { SliderEventMap } from '../../model/events.js';

type Host = HTMLElement & ReactiveControllerHost;

interface LinkOptions {
  /** Which slider, if that is not all of `for`. With no answer, there is none. */
  id?(): string | undefined;
  /** With `followsUpdates`, these say when the control is drawn again. */
  events?: (keyof SliderEventMap)[];
  followsUpdates(): boolean;
}

/** Whether a control has a clock to show, which may be stopped at the moment. */
export const playsByItself = (slider: HTMLElementTagNameMap['image-slider']): boolean =>
  slider.playing || isSet(slider, 'autoplay');

/** Finds the slider that a control belongs to, whichever of the two arrives first. */
export class SliderLink<Slider extends Host> implements ReactiveController {
  slider?: Slider;
  readonly #connection = new Scope();
  readonly #attachment = new Scope();

  constructor(
    private readonly host: Host & { for: string },
    private readonly options: LinkOptions,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.host.getRootNode();
    // Every slider announces itself with these events. They do not bubble, but they can be captured.
    this.#connection.listen(root, ['slider-layout', WOKEN], () => this.#seek(), { capture: true });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#connection.end();
    this.#attach(undefined);
  }

  hostUpdate(): void {
    this.#seek();
  }

  #seek(): void {
    const { host } = this;
    // A new slider may announce itself before a control that it has replaced hears of its own removal.
    if (!host.isConnected) return;
    const root = host.getRootNode() as ShadowRoot;
    const id = this.options.id ? this.options.id() : host.for;
    if (id === undefined) return this.#attach(undefined);
    const found = id ? root.getElementById(id) : (host.closest('image-slider') ?? hostOf(root));
    const isSlider = found?.localName === 'image-slider';
    if (!isSlider && (found || !id)) warn(host, 'has no slider. Put it in one, or name one with for="id".');
    // A child of a sleeping slider is not displayed, and sleeps with it. A control anywhere else wakes it.
    const isReady = isSlider && ASLEEP in found && !(found[ASLEEP] && host.parentNode === found);
    this.#attach(isReady ? (found as unknown as Slider) : undefined);
  }

  #attach(slider: Slider | undefined): void {
    if (slider === this.slider) return;
    this.#attachment.end();
    this.slider = slider;
    this.host.requestUpdate();
    if (!slider) return;
    // As a Lit controller on the slider, the control also hears of what has no event: new labels, a new order, removal.
    const redraw = (): void => this.host.requestUpdate();
    const follower = {
      hostUpdated: () => this.options.followsUpdates() && redraw(),
      hostDisconnected: redraw,
    };
    slider.addController(follower);
    this.#attachment.onEnd(() => slider.removeController(follower));
    this.#attachment.listen(slider, this.options.events ?? [], redraw);
  }
}
