import type { ReactiveController } from 'lit';
import { type EventMap, Scope } from '../dom/scope.js';
import { NEAR_MARGIN, watchVisibility, windowOf } from '../dom/watchers.js';
import { askForAddOns } from './add-ons.js';
import { Arrangement } from './arrangement.js';
import { FeatureSet } from './feature-set.js';
import type { Host, Slider } from './feature.js';
import { Frames } from './frames.js';
import { LayoutReport } from './layout-report.js';
import { NamedSlots } from './named-slots.js';
import { Navigation } from './navigation.js';
import { liveSliders } from './registry.js';
import { Track } from './track.js';

export interface EngineHooks {
  /** The index has changed. */
  onIndex(index: number): void;
  /** A feature has been added to the list. */
  onFeatures(): void;
}

/** Runs the core's parts of one slider in order, and tells its features what happens. */
export class Engine extends Scope implements Slider, ReactiveController {
  readonly features = new FeatureSet(this);
  readonly arrangement: Arrangement;
  readonly navigation: Navigation;
  readonly frames: Frames;
  readonly track: Track;
  connected = false;
  moves = false;
  near = false;
  askedToPlay = false;
  /** It stays the stylesheet's plain scroller until an add-on has come, so that the page shifts for neither. */
  waiting = true;
  readonly calls = new Map<string, unknown>();
  readonly #slots: NamedSlots;
  readonly #report: LayoutReport;
  readonly #holds = new Set<string>();
  readonly #heard = new Map<string, boolean>();

  constructor(
    readonly host: Host,
    readonly states: CustomStateSet,
    private readonly hooks: EngineHooks,
  ) {
    super();
    this.arrangement = new Arrangement(this);
    this.navigation = new Navigation(host, this.arrangement, {
      onIndex: hooks.onIndex,
      onSlide: (cause) => this.features.tell('moved', cause),
    });
    this.frames = new Frames(this);
    this.track = new Track(this);
    this.#slots = new NamedSlots(this);
    this.#report = new LayoutReport(this);
    host.addController(this);
  }

  get held(): boolean {
    return this.#holds.size > 0;
  }

  hold(name: string, held: boolean): void {
    const wasHeld = this.held;
    this.#holds[held ? 'add' : 'delete'](name);
    if (wasHeld !== this.held) this.features.tell('heldChanged');
  }

  heard(type: keyof EventMap): boolean {
    if (!this.#heard.has(type)) {
      this.#heard.set(type, false);
      // While capturing, so that the feature is there in time to hear this very event.
      const hear = (): void => {
        this.#heard.set(type, true);
        this.features.review();
      };
      this.host.addEventListener(type, hear, { capture: true, once: true, passive: true });
    }
    return this.#heard.get(type)!;
  }

  readonly provider: Slider['provider'] = (name) => this.features.provider(name);

  play(): void {
    this.askedToPlay = true;
    this.features.review();
    this.provider('player')?.player.play();
  }

  call(name: string, value: unknown): void {
    this.calls.set(name, value);
    this.attributeChanged();
  }

  attributeChanged(): void {
    this.arrangement.invalidate();
    this.features.review();
    this.features.tell('attributeChanged');
  }

  /** What the slides are made from has changed, but no attribute has: a move that is under way goes on as it is. */
  sourceChanged(): void {
    this.features.review();
    this.arrangement.children.invalidate();
  }

  hostConnected(): void {
    const { host, features } = this;
    this.connected = true;
    this.arrangement.start();
    this.#report.start();
    this.#watchApproach();
    features.tell('start');
    features.review();
    liveSliders.set(host, this);
  }

  refresh(): void {
    this.hooks.onFeatures();
    this.attributeChanged();
  }

  hostDisconnected(): void {
    this.connected = false;
    liveSliders.delete(this.host);
    this.end();
    this.track.stop();
    this.features.end();
  }

  hostUpdate(): void {
    this.features.review();
    this.waiting = askForAddOns(this) && this.waiting;
    this.states[this.waiting ? 'add' : 'delete']('waiting');
    this.moves = this.navigation.view.layout.pageCount > 1;
    this.features.review();
    if (!this.waiting) this.features.tell('willDraw');
    // Any of them may just have ended itself.
    this.features.review();
  }

  hostUpdated(): void {
    if (this.waiting) return this.host.shadowRoot!.querySelector('slot')!.assign(...this.host.children);
    this.#slots.fill();
    this.track.draw();
    this.features.tell('drawn');
    this.#report.send();
  }

  #watchApproach(): void {
    const stop = watchVisibility(this.host, NEAR_MARGIN, (near, { top, bottom }) => {
      if (!near) return;
      stop();
      this.near = true;
      this.features.review();
      this.features.tell('approached', bottom > 0 && top < windowOf(this.host).innerHeight);
    });
    this.onEnd(stop);
  }
}
