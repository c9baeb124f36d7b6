import { Scope } from '../../dom/scope.js';
import { clamp } from '../../model/numbers.js';
import type { Stage } from './stage.js';
import { magnify, middleOf, type Point, type Zoom } from './zoom.js';

const SLOP_PX = 6;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 40;
const CLICK_FACTOR = 2.5;
/** A fling goes as far as it would in this time at its first speed. */
const COAST_MS = 200;
const GLIDE_MS = 700;
const SPEED_WINDOW_MS = 100;
/** A mouse's notch would otherwise be a leap. */
const MAX_TURN = 50;

export interface GestureHooks {
  /** The stage that an event is meant for. */
  stageAt(event: Event): Stage | undefined;
  /** Whether a click or a double tap zooms. */
  tapZooms(event: Event): boolean;
  /** An upright drag of a picture that is not magnified. `speed` is given when it is let go. */
  pull?(distance: number, speed?: number): void;
  /** A tap on the picture that no second one has followed. */
  tap?(): void;
}

type Sample = Point & { time: number };

/** Pinches, pans, taps and the wheel on pictures. Nothing is measured once a gesture has begun. */
export class ZoomGestures extends Scope {
  readonly #pointers = new Map<number, Point>();
  #start!: { stage: Stage; zoom: Zoom; origin: Point; middle: Point; spread: number };
  #samples: Sample[] = [];
  #kind?: 'pan' | 'pull' | 'other';
  #lastTap?: Sample;
  #isTouch = false;
  #tapTimer?: ReturnType<typeof setTimeout>;

  constructor(
    surface: HTMLElement,
    private readonly hooks: GestureHooks,
  ) {
    super();
    // While capturing, to be heard before the slider's own drag, which gives way to a prevented event.
    const first = { capture: true, passive: false };
    const page = surface.ownerDocument;
    this.listen(surface, 'pointerdown', (event) => this.#press(event), first);
    this.listen(page, 'pointermove', (event) => this.#move(event), first);
    this.listen(page, ['pointerup', 'pointercancel'], (event) => this.#lift(event), first);
    this.listen(
      surface,
      'touchmove',
      (event) => this.#pointers.size > 1 && event.cancelable && event.preventDefault(),
      first,
    );
    this.listen(surface, 'click', (event) => this.#click(event), first);
    this.listen(surface, 'wheel', (event) => this.#turn(event), first);
    this.onEnd(() => clearTimeout(this.#tapTimer));
  }

  #press(event: PointerEvent): void {
    clearTimeout(this.#tapTimer);
    if (event.isPrimary) this.#pointers.clear();
    const isFirst = !this.#pointers.size;
    if (isFirst) this.#kind = undefined;
    const stage = !event.button && (isFirst ? this.hooks.stageAt(event) : this.#start.stage);
    if (!stage) return;
    this.#isTouch = event.pointerType === 'touch';
    this.#pointers.set(event.pointerId, event);
    if (this.#kind === 'pull') this.hooks.pull!(0, 0);
    if (!isFirst) this.#kind = 'pan';
    this.#begin(stage);
    if (stage.isZoomed) event.preventDefault();
  }

  /** Counts from here, whenever a finger comes or goes. */
  #begin(stage: Stage): void {
    const origin = middleOf(stage.element.getBoundingClientRect());
    this.#start = { stage, zoom: stage.catch(), origin, ...this.#grip(origin) };
    this.#samples = [];
  }

  #grip(origin: Point): { middle: Point; spread: number } {
    const [a, b = a!] = this.#pointers.values();
    return {
      middle: { x: (a!.x + b.x) / 2 - origin.x, y: (a!.y + b.y) / 2 - origin.y },
      spread: Math.hypot(a!.x - b.x, a!.y - b.y) || 1,
    };
  }

  #move(event: PointerEvent): void {
    if (!this.#pointers.has(event.pointerId)) return;
    this.#pointers.set(event.pointerId, event);
    const { stage, zoom, origin, ...from } = this.#start;
    const { middle, spread } = this.#grip(origin);
    const x = middle.x - from.middle.x;
    const y = middle.y - from.middle.y;
    this.#samples.push({ x, y, time: event.timeStamp });
    if (!this.#kind && Math.hypot(x, y) < SLOP_PX) return;
    this.#kind ??= stage.isZoomed ? 'pan' : this.hooks.pull && Math.abs(y) > Math.abs(x) ? 'pull' : 'other';
    if (this.#kind === 'pull') this.hooks.pull!(y);
    if (this.#kind === 'pan')
      stage.show(magnify(zoom, spread / from.spread, from.middle, middle, stage.room));
  }

  #lift(event: PointerEvent): void {
    if (!this.#pointers.delete(event.pointerId)) return;
    const { stage } = this.#start;
    if (this.#pointers.size) return this.#begin(stage);
    const { x, y, timeStamp: time } = event;
    const last = this.#samples.at(-1);
    const first = this.#samples.find((sample) => time - sample.time < SPEED_WINDOW_MS);
    const speedOn = (axis: keyof Point): number =>
      (first && (last![axis] - first[axis]) / (time - first.time)) || 0;
    if (this.#kind === 'pull') this.hooks.pull!(last!.y, speedOn('y'));
    if (this.#kind === 'pan') {
      stage.pan(speedOn('x') * COAST_MS, speedOn('y') * COAST_MS, first ? GLIDE_MS : 0);
      stage.sharpen();
    }
    const before = this.#lastTap;
    const isTap = !this.#kind && this.#isTouch && event.type === 'pointerup';
    const isSecond =
      before && time - before.time < DOUBLE_TAP_MS && Math.hypot(x - before.x, y - before.y) < DOUBLE_TAP_PX;
    this.#lastTap = isTap && !isSecond ? { x, y, time } : undefined;
    if (isTap && isSecond) this.#toggle(stage, event);
    else if (isTap && this.hooks.tapZooms(event))
      this.#tapTimer = setTimeout(() => this.hooks.tap?.(), DOUBLE_TAP_MS);
  }

  #click(event: MouseEvent): void {
    if (!event.detail) return;
    if (this.#kind) {
      event.preventDefault();
      return event.stopPropagation();
    }
    // The second click of a double one would undo the first.
    const stage = !this.#isTouch && event.detail === 1 && this.hooks.stageAt(event);
    if (stage) this.#toggle(stage, event);
  }

  #toggle(stage: Stage, event: MouseEvent): void {
    if (this.hooks.tapZooms(event)) stage.magnify(stage.isZoomed ? 0 : CLICK_FACTOR, pointIn(stage, event));
  }

  /** A pinch on a trackpad comes as a wheel with Ctrl. */
  #turn(event: WheelEvent): void {
    const { ctrlKey, deltaX, deltaY, deltaMode } = event;
    const stage = (ctrlKey || this.hooks.pull) && this.hooks.stageAt(event);
    if (!stage || !(ctrlKey || stage.isZoomed)) return;
    event.preventDefault();
    const unit = deltaMode ? 16 : 1;
    const turn = clamp(deltaY * unit, -MAX_TURN, MAX_TURN);
    if (ctrlKey) stage.magnify(Math.exp(-turn / 100), pointIn(stage, event), 0);
    else stage.pan(-deltaX * unit, -deltaY * unit, 0);
  }
}

function pointIn(stage: Stage, { x, y }: Point): Point {
  const origin = middleOf(stage.element.getBoundingClientRect());
  return { x: x - origin.x, y: y - origin.y };
}
