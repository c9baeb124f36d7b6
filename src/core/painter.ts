import { slideElementsOf } from '../dom/slides.js';
import { prefersReducedMotion } from '../dom/watchers.js';
import { crossFade, type Effect, SLIDE } from '../model/effect.js';
import type { Scene } from '../model/scene.js';
import type { Arrangement } from './arrangement.js';
import { effectOf } from './effects.js';
import type { Frames } from './frames.js';
import type { Host } from './host.js';
import type { Navigation } from './navigation.js';
import { type PoseStyles, stylesAt } from './poses.js';
import type { FindStrategy } from './strategies.js';

/** Chooses the effect, and turns the offsets of slides into the styles of their frames. */
export class Painter {
  constructor(
    private readonly host: Host,
    private readonly arrangement: Pick<Arrangement, 'axis' | 'columns' | 'effect'>,
    private readonly navigation: Pick<Navigation, 'view' | 'slides'>,
    private readonly frames: Pick<Frames, 'track' | 'byIndex'>,
    private readonly strategy: FindStrategy,
  ) {}

  /** -1 while the slides run from right to left. */
  get sign(): number {
    return this.arrangement.axis.sign;
  }

  /** The slider's effect or, where one slide shows at a time, that of the slide which arrives. */
  effectFor(arriving?: number): Effect {
    const { host, arrangement, navigation } = this;
    const slide = navigation.slides.get(arriving ?? -1);
    const alone = !arrangement.effect.neighbours && arrangement.columns === 1;
    const [element] = alone && slide ? slideElementsOf(slide) : [];
    const effect = (element && effectOf(element)) ?? arrangement.effect;
    return !effect.linear && prefersReducedMotion(host) ? { pose: crossFade, blend: true } : effect;
  }

  stylesAt(effect: Effect, offset: number): PoseStyles {
    const { host, navigation, arrangement } = this;
    return stylesAt(host, effect, navigation.view.layout, arrangement.axis, offset);
  }

  /** Gives the track the styles that an effect needs while slides move. */
  dress(effect = SLIDE): void {
    const { dataset } = this.frames.track;
    const { clip, blend, layered, linear } = effect;
    const needs = [clip && 'clip', blend && 'blend', layered && 'layered', !linear && 'deep'];
    const moving = needs.filter(Boolean).join(' ');
    // A change restyles every frame, even to the same value.
    if (dataset.moving !== moving) dataset.moving = moving;
  }

  /** `seen` are the scene's slides. `moving` is the effect of a move or a drag. */
  paint(scene: Scene, seen: number[], moving?: Effect): void {
    const effect = moving ?? this.effectFor();
    this.dress(moving);
    // A grid's frames lie where its styles put them.
    const posed = this.strategy('allAtOnce') ? [] : scene;
    const order = new Map<number, number>();
    for (const [at, index] of seen.entries()) if (!order.has(index)) order.set(index, at);
    for (const [index, frame] of this.frames.byIndex) {
      const at = order.get(index) ?? -1;
      const styles = posed[at] && this.stylesAt(effect, posed[at].offset);
      // Where slides overlap, the later lies on top, also across the seam of a loop.
      if (styles && !effect.linear) styles.frame.zIndex = at;
      frame.pose(styles);
    }
  }
}
