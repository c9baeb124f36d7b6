import { Scope } from '../../dom/scope.js';
import { clamp } from '../../model/numbers.js';
import { speedOf } from '../../model/speed.js';
import type { Stage } from './stage.js';
import { magnify, middleOf, type Point, type Zoom } from './zoom.js';

const SLOP_PX = 6;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 40;
const CLICK_FACTOR = 2.5;
/** A fling goes as far as it would in this time at its first speed. */
const COAST_MS = 200;
const GLIDE_MS = 700;
/** A mouse's notch would otherwise be a leap. */
const MAX_TURN = 50;

export interface GestureHooks {
  /** The stage that an event is meant for. */
  stageAt(event: Event, isPinch?: boolean): Stage | undefined;
  /** Whether a click or a double tap zooms. */
  tapZooms(event: Event): boolean;
  /** An upright drag of a picture that is not magnified. `speed` is given when it is let go. */
  pull?(distance: number, speed?: number): void;
  /** A tap on the picture that no second one has followed. */
  tap?(): void;
}

type Sample = Point & { time: number };
/** The middle of a stage on screen, and how many of its own pixels make one of the screen's. */
type Origin = Point & { unit: number };

/** Pinches, pans, taps and the wheel on pictures. Nothing is measured once a gesture has begun. */
export class ZoomGestures extends Scope {
  readonly #pointers = new Map<number, Point>();
  /** A finger that is on a control, which a second one makes part of a pinch. */
  #resting?: PointerEvent;
  #start!: { stage: Stage; zoom: Zoom; origin: Origin; middle: Point; spread: number };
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
    const resting = event.isPrimary ? undefined : this.#resting;
    const isFirst = !this.#pointers.size;
    if (isFirst) this.#kind = undefined;
    const stage = !event.button && (isFirst ? this.hooks.stageAt(event, !!resting) : this.#start.stage);
    this.#resting = stage ? undefined : event;
    if (!stage) return;
    if (resting) this.#pointers.set(resting.pointerId, resting);
    this.#isTouch = event.pointerType === 'touch';
    this.#pointers.set(event.pointerId, event);
    if (this.#kind === 'pull') this.hooks.pull!(0, 0);
    if (!isFirst || resting) this.#kind = 'pan';
    this.#begin(stage);
    if (stage.isZoomed || resting) event.preventDefault();
  }

  /** Counts from here, whenever a finger comes or goes. */
  #begin(stage: Stage): void {
    const origin = originOf(stage);
    this.#start = { stage, zoom: stage.catch(), origin, ...this.#grip(origin) };
    this.#samples = [];
  }

  #grip(origin: Origin): { middle: Point; spread: number } {
    const [a, b = a!] = this.#pointers.values();
    return {
      middle: pointIn(origin, { x: (a!.x + b.x) / 2, y: (a!.y + b.y) / 2 }),
      spread: Math.hypot(a!.x - b.x, a!.y - b.y) || 1,
    };
  }

  #move(event: PointerEvent): void {
    if (this.#resting?.pointerId === event.pointerId) this.#resting = event;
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
    if (this.#resting?.pointerId === event.pointerId) this.#resting = undefined;
    if (!this.#pointers.delete(event.pointerId)) return;
    const { stage } = this.#start;
    if (this.#pointers.size) return this.#begin(stage);
    const { x, y, timeStamp: time } = event;
    const last = this.#samples.at(-1);
    const samples = last ? [...this.#samples, { ...last, time }] : [];
    const speedOn = (axis: keyof Point): number =>
      speedOf(samples.map((sample) => ({ time: sample.time, distance: sample[axis] })));
    if (this.#kind === 'pull') this.hooks.pull!(last!.y, speedOn('y'));
    if (this.#kind === 'pan') {
      const coast = [speedOn('x') * COAST_MS, speedOn('y') * COAST_MS] as const;
      stage.pan(...coast, coast.some(Boolean) ? GLIDE_MS : 0);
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
    if (this.hooks.tapZooms(event))
      stage.magnify(stage.isZoomed ? 0 : CLICK_FACTOR, pointIn(originOf(stage), event));
  }

  /** A pinch on a trackpad comes as a wheel with Ctrl. */
  #turn(event: WheelEvent): void {
    const { ctrlKey, deltaX, deltaY, deltaMode } = event;
    const stage = (ctrlKey || this.hooks.pull) && this.hooks.stageAt(event);
    if (!stage || !(ctrlKey || stage.isZoomed)) return;
    event.preventDefault();
    const unit = deltaMode ? 16 : 1;
    const turn = clamp(deltaY * unit, -MAX_TURN, MAX_TURN);
    if (ctrlKey) stage.magnify(Math.exp(-turn / 100), pointIn(originOf(stage), event), 0);
    else stage.pan(-deltaX * unit, -deltaY * unit, 0);
  }
}

function originOf({ element }: Stage): Origin {
  const box = element.getBoundingClientRect();
  return { ...middleOf(box), unit: element.offsetWidth / box.width || 1 };
}

const pointIn = ({ x, y, unit }: Origin, point: Point): Point => ({
  x: (point.x - x) * unit,
  y: (point.y - y) * unit,
});
