import { Feature, type Slider } from '../../core/feature.js';
import type { MotionPlan } from '../../core/motion.js';
import type { Coasting, Strategies } from '../../core/strategies.js';
import { isWheelTaken } from '../../dom/event-path.js';
import { warn } from '../../dom/warn.js';
import { isZoomed, prefersReducedMotion } from '../../dom/watchers.js';
import { clamp, EPSILON } from '../../model/numbers.js';
import { positionOf, type Scene } from '../../model/scene.js';
import { pixelsOf, WheelGesture } from '../../model/wheel-gesture.js';
import { scaleOf } from './measure.js';
import { nearestPlace, positionFor, stripOf, withinTrack } from './positions.js';
import { isCentered, restAt, restOnSlide } from './resting.js';
import { WheelPull } from './wheel-pull.js';

/** Slows down as native scrolling does. A coast sets out at `SLOPE` times its average speed. */
const COAST_EASING = 'cubic-bezier(0.25, 1, 0.5, 1)';
const SLOPE = 4;
const [MIN_COAST_MS, MAX_COAST_MS] = [350, 1300];
/** How much longer it coasts for each px per ms. */
const MS_PER_SPEED = 600;
const MAX_COAST_VIEWS = 6;

function fits({ host }: Slider): boolean {
  if (host.effect !== 'slide') warn(host, 'snap is ignored, as it needs effect="slide".');
  return host.effect === 'slide';
}

/** `snap="slide"` and `snap="none"`: a fling coasts, and rests on a slide or anywhere. A ticker drags this way too. */
export class FreeScrolling extends Feature implements Coasting {
  static override applies = (slider: Slider): boolean =>
    slider.moves && (slider.host.ticker || (slider.host.snap !== 'page' && fits(slider)));

  override readonly strategies: Strategies = { coasting: this };
  #planned?: { distance: number; duration: number };
  #caught = false;
  readonly #wheel = new WheelGesture();
  readonly #pull = new WheelPull(this.slider);

  override start(): void {
    const { host, slider } = this;
    const capture = true;
    this.listen(host, 'pointerdown', () => (this.#caught = slider.track.moving && !host.ticker), { capture });
    // A press that has stopped the slides is no click on whatever was passing.
    this.listen(
      slider.frames.viewport,
      'click',
      (click) => {
        if (!this.#caught || !click.detail) return;
        click.preventDefault();
        click.stopPropagation();
      },
      { capture },
    );
    this.listen(host, 'wheel', (event) => this.#turn(event), { passive: false });
    // Later, when a ticker has stopped and the slide that leads it is known.
    this.listen(slider.frames.viewport, 'focusin', ({ target }) =>
      host.updateComplete.then(() => this.#reveal(target as Element)),
    );
    this.onEnd(() => this.#pull.end());
    this.onEnd(() => {
      const { index, between } = slider.navigation.view;
      if (between && slider.connected) slider.navigation.moveTo(index, 'api', { animate: false });
    });
  }

  override released(speed: number): void {
    const { host, navigation, track } = this.slider;
    const { layout } = navigation.view;
    const centered = isCentered(host, layout);
    const from = positionOf(layout, track.scene);
    const time = clamp(MIN_COAST_MS + Math.abs(speed) * scaleOf(this.slider) * MS_PER_SPEED, 0, MAX_COAST_MS);
    const reach = prefersReducedMotion(host) ? 0 : layout.view * MAX_COAST_VIEWS;
    const aim = withinTrack(layout, from + clamp((speed * time) / SLOPE, -reach, reach));
    const nearest = nearestPlace(layout, aim, centered);
    const snaps = host.snap === 'slide' && !host.ticker;
    // The end of the track may cut a slide off, and then the next is the first that is whole.
    const isCut =
      aim === withinTrack(layout, Infinity) && positionFor(layout, nearest, centered) < aim - EPSILON;
    const place = snaps && isCut && layout.has(nearest + 1) ? nearest + 1 : nearest;
    const to = snaps ? withinTrack(layout, positionFor(layout, place, centered)) : aim;
    const rest = snaps ? restOnSlide(host) : restAt(host, layout, place, to);
    const moved = navigation.moveTo(place, 'swipe', { rest });
    const distance = to - from;
    // Cut short by an end, it still takes over at the speed of the finger.
    const duration = clamp(distance * speed > 0 ? (SLOPE * distance) / speed : 0, MIN_COAST_MS, MAX_COAST_MS);
    this.#planned = moved ? { distance, duration } : undefined;
  }

  planCoast(from: Scene): Pick<MotionPlan, 'route' | 'timing'> | undefined {
    if (!this.#planned) return undefined;
    const { distance, duration } = this.#planned;
    const { layout } = this.slider.navigation.view;
    return {
      route: { strip: stripOf(layout, positionOf(layout, from), distance), distance },
      timing: { duration, easing: COAST_EASING },
    };
  }

  override drawn(): void {
    this.#planned = undefined;
  }

  /** The current slide counts as in view, though it may rest partly out of it, with what has focus. */
  #reveal(focused: Element): void {
    const { navigation } = this.slider;
    const { layout, index, scene } = navigation.view;
    const isCut = scene.some(({ place, offset }) => layout.indexAt(place) === index && offset < -EPSILON);
    if (isCut && focused.matches(':focus-visible') && navigation.indexContaining(focused) === index)
      navigation.moveTo(index, 'keyboard', { rest: restOnSlide(this.host) });
  }

  /** A trackpad pulls the slides as a finger does. */
  #turn(event: WheelEvent): void {
    const { host, arrangement } = this.slider;
    const { vertical, sign } = arrangement.axis;
    if (vertical || host.noSwipe || event.ctrlKey || event.defaultPrevented || isZoomed(host)) return;
    const wheel = this.#wheel;
    const isTaken = !!event.deltaX && isWheelTaken(event, host, false);
    wheel.add(event.timeStamp, event.deltaX, event.deltaY, isTaken);
    if (!wheel.sideways || (wheel.yielded && isTaken)) return;
    event.preventDefault();
    if (!wheel.yielded) this.#pull.by(pixelsOf(event.deltaX, event.deltaMode) * sign);
  }
}
