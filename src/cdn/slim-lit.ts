// Takes the place of `lit` in the CDN files. The elements keep their state in attributes and adopt their own
// styles, so they use none of LitElement's reactive properties, which a bundler cannot leave out.
import { noChange, render } from 'lit/html.js';
import type { CSSResult, LitElement as FullElement, ReactiveController } from 'lit';

export { html, nothing, render } from 'lit/html.js';

type Styles = Pick<CSSResult, 'cssText'>;

export const unsafeCSS = (cssText: string): Styles => ({ cssText });

export const css = (raw: TemplateStringsArray, ...values: Styles[]): Styles =>
  unsafeCSS(String.raw({ raw }, ...values.map(({ cssText }) => cssText)));

type UpdateCycle = 'requestUpdate' | 'updateComplete' | 'addController' | 'removeController' | 'hasUpdated';

/** LitElement's update cycle alone: requests are drawn together, in a microtask, from the first connection on. */
export abstract class LitElement extends HTMLElement implements Pick<FullElement, UpdateCycle> {
  static observedAttributes: string[] = [];
  static shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static styles: Styles[];

  static get elementStyles(): Styles[] {
    return this.styles;
  }

  renderRoot?: ShadowRoot;
  hasUpdated = false;
  isUpdatePending = false;
  readonly #controllers = new Set<ReactiveController>();
  #enable!: (enabled: true) => void;
  #done = new Promise<boolean>((resolve) => (this.#enable = resolve));

  constructor() {
    super();
    this.requestUpdate();
  }

  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
    if (this.renderRoot && this.isConnected) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  connectedCallback(): void {
    this.renderRoot ??= this.createRenderRoot();
    this.#enable(true);
    for (const controller of this.#controllers) controller.hostConnected?.();
  }

  disconnectedCallback(): void {
    for (const controller of this.#controllers) controller.hostDisconnected?.();
  }

  requestUpdate(): void {
    if (this.isUpdatePending) return;
    this.isUpdatePending = true;
    const perform = (): boolean => this.#perform();
    this.#done = this.#done.then(perform, perform);
  }

  protected abstract createRenderRoot(): ShadowRoot;

  protected getUpdateComplete(): Promise<boolean> {
    return this.#done;
  }

  protected render(): unknown {
    return noChange;
  }

  protected update(): void {
    const template = this.render();
    this.isUpdatePending = false;
    render(template, this.renderRoot!, { host: this });
  }

  protected updated(): void {}

  /** Gives false if it has led to another request. */
  #perform(): boolean {
    try {
      for (const controller of this.#controllers) controller.hostUpdate?.();
      this.update();
    } catch (error) {
      this.isUpdatePending = false;
      throw error;
    }
    for (const controller of this.#controllers) controller.hostUpdated?.();
    this.hasUpdated = true;
    this.updated();
    return !this.isUpdatePending;
  }
}
