import type { CSSResultOrNative } from 'lit';
import { mayStillCome, requestFeature, requestFeaturesFor, retryFeatures } from '../../core/loader.js';
import { onRefresh } from '../../core/refresh.js';
import { Attribute, mixIn, reflected } from '../../dom/attributes.js';
import { answerCommands } from '../../dom/commands.js';
import { create } from '../../dom/create.js';
import { emit } from '../../dom/emit.js';
import { type LightboxCall, type LightboxDriver, lightboxSeam } from './api.js';
import type { ImageLoader } from '../../dom/presence.js';
import { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import { updateWording } from '../../dom/wording.js';
import type { ChangeCause } from '../../model/events.js';
import { flag, reference, wholeNumber } from '../../model/values.js';
import { ImageAttributes } from '../../elements/shared/image-attributes.js';
import { LabelAttributes } from '../../elements/shared/label-attributes.js';
import { ReflectingElement } from '../../elements/shared/reflecting-element.js';
import { LightboxTools } from '../lightbox/api.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `mixIn` adds the members
export interface SliderLightbox extends LabelAttributes, ImageAttributes, LightboxTools {}

const INDEX = new Attribute('index', wholeNumber, 0);

/**
 * A lightbox for pictures that are in no slider. It shows its children as they are. Needs the `lightbox` add-on.
 *
 * @tag slider-lightbox
 *
 * @slot - Any content, with the pictures somewhere in it.
 *
 * @fires {CustomEvent<LightboxDetail>} slider-lightbox - The lightbox has opened or closed. `detail`: `open`, `index`.
 * @fires {CustomEvent<ChangeDetail>} slider-change - `index` has changed. It is not fired before the element has first been drawn. `detail`: `index`, `previousIndex`, `page`, `cause`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class SliderLightbox extends ReflectingElement {
  static {
    mixIn(this, [LabelAttributes, ImageAttributes, LightboxTools]);
  }

  /** The `id` of an element whose pictures it takes, instead of its own children's. */
  @reflected(reference, '') declare for: string;

  /** A CSS selector that says which pictures the lightbox shows. */
  @reflected(reference, 'img') declare selector: string;

  /** The current picture, from 0. */
  @reflected(wholeNumber, 0) declare index: number;

  /** The lightbox goes on from the last picture to the first. */
  @reflected(flag, false) declare wrap: boolean;

  /** A notch of the mouse wheel moves to the next picture, unless this one is zoomed. */
  @reflected(flag, false) declare wheel: boolean;

  /** While the lightbox is open, the address names its picture. Loading such an address opens that picture. */
  @reflected(flag, false) declare hash: boolean;

  readonly #connection = new Scope();
  #driver?: LightboxDriver;
  #isDriven = false;
  /** What the page has called for while the add-on was on its way. */
  #call?: LightboxCall;
  #cause: ChangeCause = 'api';
  #loader?: ImageLoader;
  #items?: readonly unknown[];

  /** A function that gives the address of a picture at a size in device pixels, for any image service. */
  get loader(): ImageLoader | undefined {
    return this.#loader;
  }

  set loader(loader: ImageLoader | null | undefined) {
    if (loader && typeof loader !== 'function') warn(this, 'loader must be a function.');
    const before = this.#loader;
    this.#loader = typeof loader === 'function' ? loader : undefined;
    this.noteChange('loader', before);
  }

  /** Pictures that are not on the page, in place of those that are: addresses, or `{ src, alt, caption, … }`. */
  get items(): readonly unknown[] | undefined {
    return this.#items;
  }

  set items(items: readonly unknown[] | null | undefined) {
    const before = this.#items;
    this.#items = items ?? undefined;
    this.noteChange('items', before);
  }

  /** Opens the lightbox, at the current picture or at `index`. */
  openLightbox(index?: number): void {
    this.#pass([index]);
  }

  /** Closes the lightbox. */
  closeLightbox(): void {
    this.#pass(false);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    answerCommands(this.#connection, this, {
      '--open-lightbox': (value) => this.#pass([value]),
      '--close-lightbox': () => this.#pass(false),
    });
    const refresh = (): void => {
      this.adoptStyles();
      this.requestUpdate();
    };
    this.#connection.onEnd(onRefresh(refresh));
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.end();
    this.#isDriven = false;
    this.#driver?.end();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    super.attributeChangedCallback(name, before, after);
    const cause = this.#cause;
    this.#cause = 'api';
    if (name !== INDEX.name || !this.hasUpdated) return;
    const [previousIndex, index] = [INDEX.recall(before), this.index];
    if (index !== previousIndex) emit(this, 'slider-change', { index, previousIndex, page: index, cause });
  }

  /** @internal */
  protected override get ownStyles(): CSSResultOrNative[] {
    return [...super.ownStyles, ...(lightboxSeam.styles ?? [])];
  }

  /** The content has its height from the start, since a router restores the scroll position before the first draw. */
  protected override createRenderRoot(): ShadowRoot {
    const root = super.createRenderRoot();
    this.renderOptions.renderBefore = root.appendChild(create('slot'));
    return root;
  }

  protected override render(): unknown {
    requestFeaturesFor(this, 'slider-lightbox');
    requestFeature('lightbox', this).then((hasCome) => {
      // A call must not take effect out of the blue, when a later attempt succeeds.
      if (!hasCome) this.#call = undefined;
    });
    updateWording(this);
    const makeDriver = mayStillCome('lightbox') ? undefined : lightboxSeam.makeDriver;
    this.#driver ??= makeDriver?.(this, (index, cause) => {
      if (index === this.index) return;
      this.#cause = cause;
      this.index = index;
    });
    return this.#driver?.nodes;
  }

  protected override updated(): void {
    if (!this.#driver || !this.isConnected) return;
    if (!this.#isDriven) this.#driver.start();
    this.#isDriven = true;
    if (this.#call !== undefined) this.#pass(this.#call);
    this.#driver.follow();
  }

  #pass(call: LightboxCall): void {
    this.#call = this.#isDriven ? undefined : call;
    if (this.#isDriven) return this.#driver!.take(call);
    if (call) retryFeatures();
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'slider-lightbox': SliderLightbox;
  }
}
