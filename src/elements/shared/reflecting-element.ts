import { type CSSResult, LitElement } from 'lit';
import { adoptEarlyProperties, attributesOf, checkAttribute } from '../../dom/attributes.js';
import { adoptStyles } from '../../dom/styles.js';

/** A Lit element whose `@reflected` attributes update it, and that survives a move to another document. */
export class ReflectingElement extends LitElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(this.prototype).map(({ name }) => name)];
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    checkAttribute(this, name);
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    // It may have been in another document, or have missed an add-on.
    if (this.shadowRoot) this.adoptStyles();
    super.connectedCallback();
    if (!this.hasUpdated) adoptEarlyProperties(this);
    this.requestUpdate();
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.adoptStyles();
    return root;
  }

  /** @internal */
  protected get ownStyles(): CSSResult[] {
    // A subclass may give one sheet, or lists within lists.
    return [(this.constructor as typeof LitElement).styles as CSSResult[]].flat(9);
  }

  /** @internal */
  protected adoptStyles(): void {
    adoptStyles(this.shadowRoot!, this.ownStyles);
  }
}
