import type { CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import { ENGINE } from '../../core/api.js';
import { Engine } from '../../core/engine.js';
import type { Host } from '../../core/host.js';
import { forgetReport } from '../../core/layout-report.js';
import { FEATURES } from '../../core/registry.js';
import { adoptEarlyProperties, Attribute, textOf } from '../../dom/attributes.js';
import { focusIn } from '../../dom/focus.js';
import { activeElementOf, internalsOf, isDisplayed } from '../../dom/platform.js';
import { ASLEEP, WOKEN } from '../../dom/sleep.js';
import { CONTROL_TAGS } from '../../dom/slides.js';
import { warn } from '../../dom/warn.js';
import { wholeNumber } from '../../model/values.js';
import { ReflectingElement } from '../shared/reflecting-element.js';
import { leaveAsScroller } from './fallback.js';
import { Wait } from './wait/wait.js';

export const INDEX = new Attribute('index', wholeNumber, 0);

// A symbol, so that no name of a subclass's own can collide with it.
export const SET_INDEX = Symbol();

/** When a slider gets its engine and its first draw, and what becomes of it if that fails. */
export class SliderLifeCycle extends ReflectingElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, INDEX.name];
  }

  readonly #host = this as unknown as Host;
  readonly #internals = internalsOf(this);
  readonly #wait = new Wait(
    this.#host,
    (atOnce) => this.#start(atOnce),
    () => this.#engine,
  );
  #engine?: Engine;
  #stage: 'undrawn' | 'drawn' | 'failed' = 'undrawn';
  /** The `index` attribute, as of the last change that has been dealt with. */
  #indexText: string | null = null;
  #reflecting = false;
  #hasWrittenIndex = false;

  /** @internal Using the engine wakes the slider. */
  get [ENGINE](): Engine {
    this.#wait.use();
    return this.#obtainEngine();
  }

  /** @internal */
  get [ASLEEP](): boolean {
    return this.#wait.isOn;
  }

  /** @internal */
  [SET_INDEX](assigned: unknown): void {
    this.#setIndex(this[ENGINE], assigned);
  }

  /** @internal */
  override connectedCallback(): void {
    if (this.#stage === 'failed') return;
    if (this.renderRoot) return super.connectedCallback();
    this.#wait.begin();
    adoptEarlyProperties(this);
    Object.assign(this.#internals, { role: 'region', ariaLabel: this.#host.labelSlider });
  }

  /** @internal */
  override disconnectedCallback(): void {
    this.#wait.end();
    forgetReport(this.#host);
    super.disconnectedCallback();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    super.attributeChangedCallback(name, before, after);
    if (name === INDEX.name && this.#reflecting) return;
    // A library that morphs the page removes what the server's HTML lacks.
    if (name === INDEX.name && after === null && this.#hasWrittenIndex)
      return queueMicrotask(() => this.#reflectIndex(this.#host.index));
    if (before !== after) this.#wait.use();
    if (name !== INDEX.name) {
      if (before !== after) this.#engine?.attributeChanged();
    } else if (this.#engine) {
      this.#hasWrittenIndex = false;
      this[SET_INDEX](after);
    } else {
      this.#indexText = after;
    }
  }

  /** @internal */
  override addController(controller: ReactiveController): void {
    // Lit calls this from its constructor for a subclass's initializers, before there are any fields.
    if (#wait in this) this.#wait.wake();
    super.addController(controller);
  }

  /** @internal */
  protected override get ownStyles(): CSSResultOrNative[] {
    return [...super.ownStyles, ...FEATURES.flatMap((feature) => feature.styles ?? [])];
  }

  protected override performUpdate(): void {
    if (this.#stage === 'drawn') return super.performUpdate();
    this.#guardFirstDraw(() => {
      super.performUpdate();
      this.#stage = 'drawn';
    });
  }

  protected override update(changes: Parameters<LitElement['update']>[0]): void {
    const { allAtOnce } = this.#engine!;
    Object.assign(this.#internals, {
      role: allAtOnce ? 'group' : 'region',
      ariaRoleDescription: allAtOnce ? null : this.#host.labelSliderRole,
      ariaLabel: this.#host.labelSlider,
    });
    super.update(changes);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#wait.wake();
    if (this.#stage === 'failed') return true;
    const done = await super.getUpdateComplete();
    await this.renderRoot.querySelector<LitElement>('slider-pagination')?.updateComplete;
    return done;
  }

  #obtainEngine(): Engine {
    if (this.#engine) return this.#engine;
    const engine = new Engine(this.#host, this.#internals.states, {
      onIndex: (index, previousIndex) => {
        this.#reflectIndex(index);
        this.noteChange('index', previousIndex);
      },
      onFeatures: () => this.adoptStyles(),
    });
    this.#engine = engine;
    super.addController(engine);
    const { place } = this.#wait;
    if (place) engine.navigation.beginAt(place.index, place.slide);
    const hasEarlyIndex = Object.hasOwn(this, 'index');
    adoptEarlyProperties(this);
    engine.attributeChanged();
    if (this.#indexText !== null && !hasEarlyIndex && !place) this.#setIndex(engine, this.#indexText);
    return engine;
  }

  /** Hands over from the scroller, and takes the focus along. */
  #start(atOnce: boolean): void {
    const root = this.getRootNode() as Document;
    const active = activeElementOf(root);
    const focused = this.contains(active) && (focusIn(root) as HTMLElement);
    this.#guardFirstDraw(() => {
      const { navigation } = this.#obtainEngine();
      super.connectedCallback();
      const index = navigation.indexContaining(active);
      if (index >= 0 && this.#wait.isFocusNew && !navigation.view.visible.includes(index))
        this[SET_INDEX](index);
    });
    if (atOnce || focused) this.performUpdate();
    this.dispatchEvent(new Event(WOKEN));
    if (this.#stage !== 'drawn') return;
    // The script that has woken the slider may measure it next, so its controls need their room.
    ReflectingElement.drawNow(this.renderRoot.querySelectorAll(CONTROL_TAGS.join()));
    ReflectingElement.drawNow(this.querySelectorAll(CONTROL_TAGS.join()));
    if (focused) this.#refocus(focused);
  }

  #refocus(focused: HTMLElement): void {
    const { frames, navigation } = this.#engine!;
    // Some browsers let Tab stop on a scroller, and the slider is one no longer.
    const isLost = focused === this ? !this.hasAttribute('tabindex') : !isDisplayed(focused);
    const heir = isLost ? frames.byIndex.get(navigation.view.index)?.element : focused;
    if (focusIn(this.ownerDocument) !== heir) heir?.focus({ preventScroll: true });
  }

  #guardFirstDraw(step: () => void): void {
    if (this.#stage === 'failed') return;
    try {
      step();
    } catch (error) {
      this.#stage = 'failed';
      warn(this, `stays a scroller, because it could not be drawn: ${textOf(error)}`);
      this.#engine?.hostDisconnected();
      for (const frame of this.#engine?.frames.byIndex.values() ?? []) frame.drop();
      leaveAsScroller(this, this.#internals.states);
    }
  }

  #setIndex({ navigation }: Engine, assigned: unknown): void {
    const wanted = INDEX.convert(this, assigned);
    // A framework hands back the index that it was told, which must not pull a slider from between slides.
    if (wanted !== navigation.view.index || navigation.view.between === undefined)
      navigation.goToSlide(wanted, 'api', { cancelable: false });
    this.#reflectIndex(navigation.catchUp().index);
  }

  #reflectIndex(index: number): void {
    if (INDEX.get(this) === index) return;
    this.#reflecting = true;
    this.#hasWrittenIndex = true;
    INDEX.set(this, index);
    this.#reflecting = false;
  }
}
