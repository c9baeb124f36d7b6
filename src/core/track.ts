import { emit } from '../dom/emit.js';
import { type Effect, SLIDE } from '../model/effect.js';
import type { Layout } from '../model/layout.js';
import { EPSILON } from '../model/numbers.js';
import { followed, glideEasing } from '../model/pull.js';
import { planRoute } from '../model/route.js';
import { carryOver, type Scene, shifted, travel } from '../model/scene.js';
import { indicesOf } from '../model/view.js';
import type { Frames } from './frames.js';
import type { Host } from './host.js';
import { Motion, type MotionPlan } from './motion.js';
import type { Move, Navigation } from './navigation.js';
import type { Painter } from './painter.js';
import type { PoseStyles } from './poses.js';
import type { FindStrategy } from './strategies.js';

interface Grip {
  /** What was seen when the pointer went down. */
  origin: Scene;
  /** In frame lengths. */
  pulled: number;
}

export interface TrackHooks {
  /** A pointer has let go, at a speed in frame lengths per ms. */
  onRelease(speed: number): void;
  /** A move has ended, with nothing else to draw. */
  onRest(): void;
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

  constructor(
    private readonly host: Host,
    private readonly navigation: Pick<Navigation, 'view' | 'slides' | 'takeMove'>,
    private readonly frames: Frames,
    private readonly painter: Painter,
    private readonly strategy: FindStrategy,
    private readonly hooks: TrackHooks,
  ) {}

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
    this.navigation.takeMove();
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
    this.host.requestUpdate();
  }

  pull(distance: number): void {
    if (!this.grip) return;
    this.grip.pulled = distance;
    if (this.navigation.view.layout === this.#painted?.layout) this.#follow(this.grip);
  }

  /** The slides glide to the current page, starting at `speed`. */
  release(speed: number): void {
    if (this.grip) this.hooks.onRelease(speed);
    this.grip = undefined;
    this.#releaseSpeed = speed;
    this.host.requestUpdate();
  }

  draw(): void {
    const move = this.navigation.takeMove();
    const speed = this.#releaseSpeed;
    this.#releaseSpeed = undefined;
    if (move) this.#goToView(true, move, speed);
    else if (speed === undefined && this.#isUpToDate) this.frames.sync(this.seen);
    else if (!this.#keepGrip())
      this.#goToView(this.moving || !!this.grip || speed !== undefined, move, speed);
  }

  get #isUpToDate(): boolean {
    return this.#painted?.layout === this.navigation.view.layout && this.#painted.sign === this.painter.sign;
  }

  /** Carries a drag on through a change of layout. Gives false if there is none, or its slides have parted. */
  #keepGrip(): boolean {
    const origin = this.grip && this.#carryOver(this.grip.origin, 0);
    if (!origin) return false;
    // Slides that lag behind a pointer past an end must not leap after it when more arrive.
    const { pulled, origin: before } = this.grip!;
    const { layout } = this.navigation.view;
    const leap = followed(layout, origin, pulled) - followed(this.#painted!.layout, before, pulled);
    this.grip = { pulled, origin: shifted(origin, -leap) };
    this.#follow(this.grip);
    return true;
  }

  /** Slides that are `underWay` glide to their places where they can, and their arrival is reported. */
  #goToView(underWay: boolean, move: Move | undefined, speed: number | undefined): void {
    const { scene, index, page } = this.navigation.view;
    const settles = underWay && !!this.#painted;
    const from = this.#carryOver(this.#halt(), move?.laps ?? 0);
    this.grip = undefined;
    const animates = settles && from && move?.animate !== false && this.host.isConnected;
    if (animates && this.#glide(from, scene, speed)) return;
    this.#show(scene);
    if (settles) emit(this.host, 'slider-settle', { index, page });
  }

  #halt(): Scene {
    this.#scene = this.scene;
    this.#endMotion();
    return this.#scene;
  }

  #endMotion(): void {
    this.#motion?.cancel();
    this.#motion = undefined;
  }

  #carryOver(scene: Scene, laps: number): Scene | undefined {
    const { view, slides } = this.navigation;
    return this.#painted && carryOver(scene, laps, this.#painted, { layout: view.layout, slides });
  }

  #follow({ origin, pulled }: Grip): void {
    const { layout } = this.navigation.view;
    const scene = travel(layout, origin, followed(layout, origin, pulled));
    const arriving = scene.at(pulled < 0 ? 0 : -1);
    const seenBefore = `${this.seen}`;
    this.#show(scene, this.painter.effectFor(arriving && layout.indexAt(arriving.place)), origin);
    // A slide that has come into sight may have images to load.
    if (seenBefore !== `${this.seen}`) this.host.requestUpdate();
  }

  /** Gives false if there is nothing to animate. */
  #glide(from: Scene, to: Scene, speed: number | undefined): boolean {
    const { navigation, frames, strategy } = this;
    const { view, slides } = navigation;
    const { layout } = view;
    const effect = this.painter.effectFor(view.index);
    const slidesPast = effect === SLIDE || !!effect.neighbours;
    const swiped = speed !== undefined;
    const isReady = (slide: HTMLElement): boolean =>
      slide.isConnected && (strategy('loading')?.mayPass(slide) ?? true);
    const mayPass = (index: number): boolean => swiped || (slidesPast && isReady(slides.get(index)!));
    const coast = strategy('coasting')?.planCoast(from);
    const route = coast?.route ?? planRoute(layout, from, to, mayPass);
    // Read from CSS, which has checked the author's values and knows about reduced motion.
    this.painter.dress(effect);
    const style = getComputedStyle(frames.track);
    const duration = parseFloat(style.transitionDuration) * 1000;
    if (!duration || Math.abs(route.distance) < EPSILON) return false;
    const easing = speed ? glideEasing((speed * duration) / route.distance) : style.transitionTimingFunction;

    this.#show(route.strip, effect);
    const stylesAt = (offset: number): PoseStyles => this.painter.stylesAt(effect, offset);
    const plan: MotionPlan = { layout, route, effect, stylesAt, timing: { duration, easing }, ...coast };
    this.#motion = new Motion(plan, frames.byIndex, () => this.#arrive());
    return true;
  }

  #arrive(): void {
    // With nothing else to draw, an update of the whole element would cost as much as a frame.
    if (this.host.isUpdatePending) {
      this.#halt();
      return this.release(0);
    }
    this.#endMotion();
    const { layout, scene, index, page } = this.navigation.view;
    this.frames.dropPassed(indicesOf(layout, scene));
    this.#paint(scene);
    this.hooks.onRest();
    emit(this.host, 'slider-settle', { index, page });
  }

  /** `effect` is given while the slides are in motion. `remembered` are slides that a later layout may have to find. */
  #show(scene: Scene, effect?: Effect, remembered: Scene = []): void {
    const { layout } = this.navigation.view;
    const seen = indicesOf(layout, scene);
    // Under a pointer, most moves show the same slides as the one before.
    if (!this.grip || layout !== this.#painted?.layout || `${seen}` !== `${this.seen}`)
      this.frames.sync(seen);
    this.#paint(scene, effect, remembered);
  }

  #paint(scene: Scene, effect?: Effect, remembered: Scene = []): void {
    const { view, slides } = this.navigation;
    const { layout } = view;
    const seen = indicesOf(layout, scene);
    this.#scene = scene;
    this.seen = seen;
    this.#painted = {
      layout,
      slides: new Map(
        [...seen, ...indicesOf(layout, remembered)].map((index) => [index, slides.identityAt(index)]),
      ),
      sign: this.painter.sign,
    };
    this.painter.paint(scene, seen, effect);
  }
}
