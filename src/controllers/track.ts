import { emit } from '../dom/emit.js';
import { slideElementsOf } from '../dom/slides.js';
import { type PoseStyles, stylesOf } from '../model/axis.js';
import { type EffectName, EFFECTS } from '../model/effects/index.js';
import { glideEasing, resist } from '../model/flick.js';
import type { Layout } from '../model/layout.js';
import { EPSILON } from '../model/numbers.js';
import { planRoute, type Route } from '../model/route.js';
import { carryOver, positionOf, type Scene, travel } from '../model/scene.js';
import { indicesOf } from '../model/view.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';
import type { Frames } from './frames.js';
import { isLoaded } from './image-loading.js';
import { Motion } from './motion.js';
import type { Navigation } from './navigation.js';

interface TrackHost {
  effect: EffectName;
  isUpdatePending: boolean;
}

interface Grip {
  /** What was seen when the pointer went down. */
  origin: Scene;
  /** In frame lengths. */
  pulled: number;
}

/** Puts the frames where they belong: at rest, under a pointer, or on their way. */
export class Track extends Controller<TrackHost> {
  /** Called when a move ends outside an update. */
  onRest?: () => void;
  grip?: Grip;
  /** The slides that are on screen, or will be before the motion ends. */
  seen: number[] = [];
  #scene: Scene = [];
  #painted?: { layout: Layout; slides: Map<number, Element>; sign: number };
  #motion?: Motion;
  /** Set from a release until the next paint, in frame lengths per ms. */
  #releaseSpeed?: number;

  constructor(
    host: Host & TrackHost,
    private readonly arrangement: Arrangement,
    private readonly navigation: Navigation,
    private readonly frames: Frames,
  ) {
    super(host);
  }

  get moving(): boolean {
    return !!this.#motion;
  }

  get seenSlides(): HTMLElement[] {
    return this.seen.flatMap((index) => this.navigation.slides[index] ?? []);
  }

  protected override stop(): void {
    this.#halt();
    this.grip = this.#painted = undefined;
  }

  /** Stops the slides where they are, for a pointer to pull. */
  grab(): void {
    this.grip = { origin: this.#halt(), pulled: 0 };
    this.#follow(this.grip);
    this.host.requestUpdate();
  }

  pull(distance: number): void {
    if (!this.grip) return;
    this.grip.pulled = distance;
    if (this.navigation.view.layout === this.#painted?.layout) this.#follow(this.grip);
  }

  /** The slides glide to the current page, starting at `speed`. */
  release(speed: number): void {
    this.grip = undefined;
    this.#releaseSpeed = speed;
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const { layout, scene: target, index, page } = this.navigation.view;
    const move = this.navigation.takeMove();
    const speed = this.#releaseSpeed;
    this.#releaseSpeed = undefined;
    const unchanged = this.#painted?.layout === layout && this.#painted.sign === this.arrangement.axis.sign;
    if (unchanged && !move && speed === undefined) return this.frames.sync(this.seen);

    const origin = move ? undefined : this.grip && this.#carryOver(this.grip.origin, 0);
    if (this.grip && origin) return this.#follow((this.grip = { ...this.grip, origin }));

    const wasMoving = this.#painted && (move || this.#motion || this.grip || speed !== undefined);
    const from = this.#carryOver(this.#halt(), move?.laps ?? 0);
    this.grip = undefined;
    const animates = wasMoving && from && move?.animate !== false && this.signal;
    if (animates && this.#glide(from, target, speed)) return;
    this.#show(target);
    if (wasMoving) emit(this.host, 'slider-settle', { index, page });
  }

  #halt(): Scene {
    this.#scene = this.#motion?.scene ?? this.#scene;
    this.#motion?.cancel();
    this.#motion = undefined;
    return this.#scene;
  }

  #carryOver(scene: Scene, laps: number): Scene | undefined {
    const { view, slides } = this.navigation;
    return this.#painted && carryOver(scene, laps, this.#painted, { layout: view.layout, slides });
  }

  #follow({ origin, pulled }: Grip): void {
    const { layout } = this.navigation.view;
    const start = positionOf(layout, origin);
    const scene = travel(layout, origin, resist(layout, start + pulled) - resist(layout, start));
    const arriving = scene.at(pulled < 0 ? 0 : -1);
    const seenBefore = `${this.seen}`;
    this.#show(scene, this.#effectFor(arriving && layout.indexAt(arriving.place)), origin);
    // A slide that has come into sight may have images to load.
    if (seenBefore !== `${this.seen}`) this.host.requestUpdate();
  }

  /** Gives false if there is nothing to animate. */
  #glide(from: Scene, to: Scene, speed: number | undefined): boolean {
    const { view, slides } = this.navigation;
    const effect = this.#effectFor(view.index);
    const slidesPast = effect === 'slide' || effect === 'cards';
    const swiped = speed !== undefined;
    const mayPass = (index: number): boolean => swiped || (slidesPast && isLoaded(slides[index]!));
    const route: Route = planRoute(view.layout, from, to, mayPass);
    // Read from CSS, which has checked the author's values and knows about reduced motion.
    const style = getComputedStyle(this.frames.track);
    const duration = parseFloat(style.transitionDuration) * 1000;
    if (!duration || Math.abs(route.distance) < EPSILON) return false;
    const easing = speed ? glideEasing((speed * duration) / route.distance) : style.transitionTimingFunction;

    this.#show(route.strip, effect);
    const stylesAt = (offset: number): PoseStyles => this.#stylesAt(effect, offset);
    this.#motion = new Motion(view.layout, route, this.frames.byIndex, stylesAt, { duration, easing }, () =>
      this.#arrive(),
    );
    return true;
  }

  #arrive(): void {
    this.#halt();
    // With nothing else to draw, an update of the whole element would cost as much as a frame.
    if (this.host.isUpdatePending) return this.release(0);
    const { scene, index, page } = this.navigation.view;
    this.#show(scene);
    this.onRest?.();
    emit(this.host, 'slider-settle', { index, page });
  }

  /** `effect` is given while the slides are in motion. `held` are slides to remember besides. */
  #show(scene: Scene, effect?: EffectName, held: Scene = []): void {
    const { view, slides } = this.navigation;
    const { layout } = view;
    const seen = indicesOf(layout, scene);
    // Under a pointer, most moves show the same slides as the one before.
    if (!this.grip || layout !== this.#painted?.layout || `${seen}` !== `${this.seen}`)
      this.frames.sync(seen);
    this.#scene = scene;
    this.seen = seen;
    this.#painted = {
      layout,
      slides: new Map([...seen, ...indicesOf(layout, held)].map((index) => [index, slides[index]!])),
      sign: this.arrangement.axis.sign,
    };
    const { track, byIndex } = this.frames;
    // Left alone for the plain slide, which has no styles of its own: a change restyles every frame.
    const moving = effect === 'slide' ? '' : (effect ?? '');
    if (track.dataset.moving !== moving) track.dataset.moving = moving;
    for (const [index, frame] of byIndex) {
      const placement = scene[seen.indexOf(index)];
      frame.pose(placement && this.#stylesAt(effect ?? this.host.effect, placement.offset));
    }
  }

  #stylesAt(effect: EffectName, offset: number): PoseStyles {
    return stylesOf(EFFECTS[effect](offset, this.navigation.view.layout.view), this.arrangement.axis);
  }

  /** A slide's own effect decides how it arrives, where one slide shows at a time. */
  #effectFor(index: number | undefined): EffectName {
    const { effect } = this.host;
    const slide = this.navigation.slides[index ?? -1];
    const alone = effect !== 'cards' && this.arrangement.columns === 1;
    return ((alone && slide && slideElementsOf(slide)[0]?.effect) || effect) as EffectName;
  }
}
