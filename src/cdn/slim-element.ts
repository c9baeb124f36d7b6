import type { LitElement as FullElement, ReactiveController } from 'lit';
import { render, type Styles } from './slim-templates.js';

type UpdateCycle = 'requestUpdate' | 'updateComplete' | 'addController' | 'removeController' | 'hasUpdated';

/** LitElement's update cycle alone: requests are drawn together, in a microtask, from the first connection on. */
export abstract class LitElement extends HTMLElement implements Pick<FullElement, UpdateCycle> {
  static observedAttributes: string[] = [];
  static shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static styles: Styles[];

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

  protected abstract render(): unknown;

  protected update(): void {
    const template = this.render();
    this.isUpdatePending = false;
    render(template, this.renderRoot!, this);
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
