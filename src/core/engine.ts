import type { ReactiveController } from 'lit';
import { setStates } from '../dom/custom-states.js';
import type { EventMap } from '../dom/scope.js';
import { NEAR_MARGIN, watchVisibility, windowOf } from '../dom/watchers.js';
import type { Layout } from '../model/layout.js';
import type { Control } from './api.js';
import type { Arrangement } from './arrangement.js';
import { assemble } from './assembly.js';
import { requestEffect } from './effects.js';
import { FeatureSet } from './feature-set.js';
import type { Frames } from './frames.js';
import { Connection, type Host } from './host.js';
import { reportLayout } from './layout-report.js';
import { awaitsFeature, MANIFESTS, requestFeaturesFor, retryFeatures } from './loader.js';
import { SLIDER_TAG } from './manifest.js';
import { NamedSlots } from './named-slots.js';
import type { Navigation } from './navigation.js';
import { onRefresh } from './refresh.js';
import { FEATURES, liveSliders } from './registry.js';
import { reportState } from './state-report.js';
import type { FindStrategy, Mode, Player } from './strategies.js';
import type { Track } from './track.js';

export interface EngineHooks {
  /** The index has changed. */
  onIndex(index: number, previousIndex: number): void;
  /** A feature may have been added to the list. */
  onFeatures(): void;
}

/** Runs the core's parts of one slider in order, and tells its features what happens. */
export class Engine implements Control, ReactiveController {
  readonly features = new FeatureSet(this);
  readonly arrangement: Arrangement;
  readonly navigation: Navigation;
  readonly frames: Frames;
  readonly track: Track;
  moves = false;
  near = false;
  readonly calls = new Map<string, unknown>();
  readonly strategy: FindStrategy = (name) => this.features.strategy(name);
  readonly #connection = new Connection();
  readonly #slots: NamedSlots;
  readonly #holds = new Set<string | symbol>();
  readonly #heard = new Set<string>();
  /** The layout that the features were last reviewed for. */
  #reviewed?: Layout;

  constructor(
    readonly host: Host,
    readonly states: CustomStateSet,
    private readonly hooks: EngineHooks,
  ) {
    const parts = assemble(host, this.#connection, this.features, hooks.onIndex);
    this.arrangement = parts.arrangement;
    this.navigation = parts.navigation;
    this.frames = parts.frames;
    this.track = parts.track;
    this.#slots = new NamedSlots(host, this.arrangement.children);
  }

  get connected(): boolean {
    return this.#connection.active;
  }

  get mode(): Mode {
    return this.strategy('mode') ?? 'paged';
  }

  get allAtOnce(): boolean {
    return !!this.strategy('allAtOnce');
  }

  get held(): boolean {
    return this.#holds.size > 0;
  }

  hold(name: string | symbol, held: boolean): void {
    const wasHeld = this.held;
    if (held) this.#holds.add(name);
    else this.#holds.delete(name);
    if (wasHeld !== this.held) this.features.tell('heldChanged');
  }

  cover(isCovered: boolean): void {
    this.hold('cover', isCovered);
    this.features.tell('covered', isCovered);
  }

  heard(type: keyof EventMap): boolean {
    return this.#heard.has(type);
  }

  review(): void {
    this.features.review();
  }

  /** A call of `play()` counts while the player is on its way. */
  get playing(): boolean {
    return this.strategy('player')?.playing ?? !!this.calls.get('play');
  }

  play(): void {
    this.#tellPlayer(true)?.play();
  }

  pause(): void {
    this.#tellPlayer(false)?.pause();
  }

  call(name: string, value: unknown): void {
    this.calls.set(name, value);
    if (value) retryFeatures();
    this.attributeChanged();
  }

  attributeChanged(): void {
    this.arrangement.invalidate();
    this.review();
    this.features.tell('attributeChanged');
  }

  sourceChanged(): void {
    this.review();
    this.arrangement.children.invalidate();
  }

  hostConnected(): void {
    this.#connection.active = true;
    this.arrangement.start();
    this.#watchApproach();
    this.#listenForFirstEvents();
    this.features.start();
    this.review();
    liveSliders.set(this.host, this);
    this.#connection.onEnd(onRefresh(() => this.#refresh()));
  }

  hostDisconnected(): void {
    this.#connection.active = false;
    liveSliders.delete(this.host);
    this.#connection.end();
    this.track.stop();
    this.features.end();
  }

  hostUpdate(): void {
    // Some features decide the slides and the layout, and others follow from those.
    this.review();
    requestFeaturesFor(this.host, SLIDER_TAG, this);
    requestEffect(this.host);
    setStates(this.states, { drawn: true });
    const { layout } = this.navigation.catchUp();
    if (layout !== this.#reviewed) {
      this.#reviewed = layout;
      this.moves = layout.pageCount > 1;
      this.review();
    }
    this.features.tell('willDraw');
    this.navigation.catchUp();
  }

  hostUpdated(): void {
    // Through the CSSOM, because a strict Content-Security-Policy refuses a `style` binding.
    this.frames.viewport.style.setProperty('--_slider-columns', `${Number(this.arrangement.columns) || 1}`);
    this.#slots.fill();
    this.track.draw();
    this.features.tell('drawn');
    reportLayout(this.host, this.arrangement.currentLayout(), this.arrangement.columns);
    reportState(this.host, this.navigation.view, this.playing);
  }

  /** Gives the player, or leaves word for one that may be on its way. */
  #tellPlayer(shouldPlay: boolean): Player | undefined {
    this.calls.set('play', shouldPlay);
    this.review();
    const player = this.strategy('player');
    const isOnItsWay = shouldPlay || awaitsFeature(this.host);
    if (player || !isOnItsWay) this.calls.delete('play');
    if (!player) this.host.requestUpdate();
    if (shouldPlay) retryFeatures();
    return player;
  }

  #refresh(): void {
    this.hooks.onFeatures();
    this.#listenForFirstEvents();
    // Measuring now would restyle the slides for the new rules, and the draw again for the new classes.
    this.arrangement.forgetLayout();
    this.review();
    this.features.tell('attributeChanged');
  }

  readonly #hear = ({ type }: Event): void => {
    this.#heard.add(type);
    this.review();
    requestFeaturesFor(this.host, SLIDER_TAG, this);
  };

  #listenForFirstEvents(): void {
    // While capturing, so that the feature is there in time to hear this very event.
    const awaited = MANIFESTS.flatMap(({ needs = [] }) => needs.flatMap(({ event }) => event ?? []));
    for (const type of [...awaited, ...FEATURES.flatMap((feature) => feature.startsOn ?? [])]) {
      if (!this.heard(type))
        this.host.addEventListener(type, this.#hear, { capture: true, once: true, passive: true });
    }
  }

  #watchApproach(): void {
    const stop = watchVisibility(this.host, NEAR_MARGIN, (near, { top, bottom }) => {
      if (!near) return;
      stop();
      this.near = true;
      this.review();
      this.features.tell('approached', bottom > 0 && top < windowOf(this.host).innerHeight);
    });
    this.#connection.onEnd(stop);
  }
}
