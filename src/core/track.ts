import { emit } from '../dom/emit.js';
import { type Effect, SLIDE } from '../model/effect.js';
import type { Layout } from '../model/layout.js';
import { EPSILON } from '../model/numbers.js';
import { followed, glideEasing } from '../model/pull.js';
import { planRoute } from '../model/route.js';
import { carryOver, type Scene, shifted, travel } from '../model/scene.js';
import { indicesOf } from '../model/view.js';
import type { Engine } from './engine.js';
import { Motion, type MotionPlan } from './motion.js';
import { Painter } from './painter.js';
import type { PoseStyles } from './poses.js';

interface Grip {
  /** What was seen when the pointer went down. */
  origin: Scene;
  /** In frame lengths. */
  pulled: number;
}

/** Puts the frames where they belong: at rest, under a pointer, or on their way. */
export class Track {
  grip?: Grip;
  /** The slides that are on screen, or will be before the motion ends. */
  seen: number[] = [];
  #scene: Scene = [];
  #painted?: { layout: Layout; slides: Map<number, unknown>; sign: number };
  #motion?: Pick<Motion, 'scene' | 'cancel'>;
  /** Set from a release until the next paint, in frame lengths per ms. */
  #releaseSpeed?: number;
  readonly #painter: Painter;

  constructor(private readonly engine: Engine) {
    this.#painter = new Painter(engine);
  }

  get moving(): boolean {
    return !!this.#motion;
  }

  /** What is on screen at this moment. */
  get scene(): Scene {
    return this.#motion?.scene ?? this.#scene;
  }

  /** Leaves the slides to a feature's own motion, until the next move or press. `strip` are those that it will show. */
  run(motion: Pick<Motion, 'scene' | 'cancel'>, strip: Scene): void {
    if (motion !== this.#motion) this.#halt();
    this.engine.navigation.takeMove();
    this.#show(strip);
    this.#motion = motion;
  }

  stop(): void {
    this.#halt();
    this.grip = this.#painted = undefined;
  }

  /** Stops the slides where they are, for a pointer to pull. */
  grab(): void {
    this.grip = { origin: this.#halt(), pulled: 0 };
    this.#follow(this.grip);
    this.engine.host.requestUpdate();
  }

  pull(distance: number): void {
    if (!this.grip) return;
    this.grip.pulled = distance;
    if (this.engine.navigation.view.layout === this.#painted?.layout) this.#follow(this.grip);
  }

  /** The slides glide to the current page, starting at `speed`. */
  release(speed: number): void {
    if (this.grip) this.engine.features.tell('released', speed);
    this.grip = undefined;
    this.#releaseSpeed = speed;
    this.engine.host.requestUpdate();
  }

  draw(): void {
    const { layout, scene: target, index, page } = this.engine.navigation.view;
    const move = this.engine.navigation.takeMove();
    const speed = this.#releaseSpeed;
    this.#releaseSpeed = undefined;
    const unchanged =
      this.#painted?.layout === layout && this.#painted.sign === this.engine.arrangement.axis.sign;
    if (unchanged && !move && speed === undefined) return this.engine.frames.sync(this.seen);

    const origin = move ? undefined : this.grip && this.#carryOver(this.grip.origin, 0);
    if (origin) {
      // Slides that lag behind a pointer past an end must not leap after it when more arrive.
      const { pulled, origin: before } = this.grip!;
      const leap = followed(layout, origin, pulled) - followed(this.#painted!.layout, before, pulled);
      return this.#follow((this.grip = { pulled, origin: shifted(origin, -leap) }));
    }

    const wasMoving = this.#painted && (move || this.#motion || this.grip || speed !== undefined);
    const from = this.#carryOver(this.#halt(), move?.laps ?? 0);
    this.grip = undefined;
    const animates = wasMoving && from && move?.animate !== false && this.engine.connected;
    if (animates && this.#glide(from, target, speed)) return;
    this.#show(target);
    if (wasMoving) emit(this.engine.host, 'slider-settle', { index, page });
  }

  #halt(): Scene {
    this.#scene = this.scene;
    this.#motion?.cancel();
    this.#motion = undefined;
    return this.#scene;
  }

  #carryOver(scene: Scene, laps: number): Scene | undefined {
    const { view, identities } = this.engine.navigation;
    return (
      this.#painted && carryOver(scene, laps, this.#painted, { layout: view.layout, slides: identities })
    );
  }

  #follow({ origin, pulled }: Grip): void {
    const { layout } = this.engine.navigation.view;
    const scene = travel(layout, origin, followed(layout, origin, pulled));
    const arriving = scene.at(pulled < 0 ? 0 : -1);
    const seenBefore = `${this.seen}`;
    this.#show(scene, this.#painter.effectFor(arriving && layout.indexAt(arriving.place)), origin);
    // A slide that has come into sight may have images to load.
    if (seenBefore !== `${this.seen}`) this.engine.host.requestUpdate();
  }

  /** Gives false if there is nothing to animate. */
  #glide(from: Scene, to: Scene, speed: number | undefined): boolean {
    const { navigation, frames, provider } = this.engine;
    const { view, slides } = navigation;
    const { layout } = view;
    const effect = this.#painter.effectFor(view.index);
    const slidesPast = effect === SLIDE || !!effect.neighbours;
    const swiped = speed !== undefined;
    const mayPass = (index: number): boolean =>
      swiped ||
      (slidesPast && slides[index]!.isConnected && (provider('mayPass')?.mayPass(slides[index]!) ?? true));
    const coast = provider('coast')?.coast(from);
    const route = coast?.route ?? planRoute(layout, from, to, mayPass);
    // Read from CSS, which has checked the author's values and knows about reduced motion.
    this.#painter.dress(effect);
    const style = getComputedStyle(frames.track);
    const duration = parseFloat(style.transitionDuration) * 1000;
    if (!duration || Math.abs(route.distance) < EPSILON) return false;
    const easing = speed ? glideEasing((speed * duration) / route.distance) : style.transitionTimingFunction;

    this.#show(route.strip, effect);
    const stylesAt = (offset: number): PoseStyles => this.#painter.stylesAt(effect, offset);
    const plan: MotionPlan = { layout, route, effect, stylesAt, timing: { duration, easing }, ...coast };
    this.#motion = new Motion(plan, frames.byIndex, () => this.#arrive());
    return true;
  }

  #arrive(): void {
    this.#halt();
    // With nothing else to draw, an update of the whole element would cost as much as a frame.
    if (this.engine.host.isUpdatePending) return this.release(0);
    const { scene, index, page } = this.engine.navigation.view;
    this.#show(scene);
    this.engine.features.tell('rested');
    emit(this.engine.host, 'slider-settle', { index, page });
  }

  /** `effect` is given while the slides are in motion. `held` are slides to remember besides. */
  #show(scene: Scene, effect?: Effect, held: Scene = []): void {
    const { view, identities } = this.engine.navigation;
    const { layout } = view;
    const seen = indicesOf(layout, scene);
    // Under a pointer, most moves show the same slides as the one before.
    if (!this.grip || layout !== this.#painted?.layout || `${seen}` !== `${this.seen}`)
      this.engine.frames.sync(seen);
    this.#scene = scene;
    this.seen = seen;
    this.#painted = {
      layout,
      slides: new Map([...seen, ...indicesOf(layout, held)].map((index) => [index, identities[index]])),
      sign: this.engine.arrangement.axis.sign,
    };
    this.#painter.paint(scene, seen, effect);
  }
}
