import { type CSSResultOrNative, LitElement } from 'lit';
import { keepPress } from '../../dom/ancestors.js';
import { adoptEarlyProperties, attributeNamed, attributesOf, checkAttribute } from '../../dom/attributes.js';
import { adoptStyles } from '../../dom/styles.js';

/** A Lit element whose `@reflected` attributes update it, and that survives a move to another document. */
export class ReflectingElement extends LitElement {
  static {
    // A draw measures the page, and what it finds may call for another. Lit's development build would warn of that.
    this.disableWarning?.('change-in-update');
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(this.prototype).map(({ name }) => name)];
  }

  /** @internal Draws those of some elements that are ours and are waiting for a microtask to be drawn. */
  static drawNow(elements: Iterable<Element>): void {
    for (const element of elements) if (element instanceof ReflectingElement) element.performUpdate();
  }

  #internals?: ElementInternals;

  /** @internal An element can attach them only once, and a subclass may want them too. */
  override attachInternals(): ElementInternals {
    // eslint-disable-next-line no-restricted-properties -- our own code comes here through `internalsOf`
    return (this.#internals ??= super.attachInternals());
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    // For the properties that a subclass has declared to Lit.
    super.attributeChangedCallback(name, before, after);
    const attribute = attributeNamed(this, name);
    if (!attribute || before === after) return;
    checkAttribute(this, name);
    this.noteChange(attribute.property, attribute.recall(before));
  }

  /** @internal */
  override connectedCallback(): void {
    // The element may have been in another document, or have missed an add-on.
    if (this.shadowRoot) this.adoptStyles();
    super.connectedCallback();
    if (!this.hasUpdated) adoptEarlyProperties(this);
    this.requestUpdate();
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    root.addEventListener('pointerdown', keepPress as EventListener, { capture: true, passive: true });
    this.adoptStyles();
    return root;
  }

  /** @internal */
  protected get ownStyles(): CSSResultOrNative[] {
    return (this.constructor as typeof LitElement).elementStyles;
  }

  /** @internal Asks for an update, and puts a property in Lit's map of changes. */
  noteChange(property: string, before: unknown): void {
    // The new value is passed as known, since reading it might measure the page.
    this.requestUpdate(property, before, { hasChanged: () => true }, true);
  }

  /** @internal */
  protected adoptStyles(): void {
    adoptStyles(this.shadowRoot!, this.ownStyles);
  }
}
