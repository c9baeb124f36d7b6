// What a feature may decide in the core's place.
import type { AutoplayDetail } from '../model/events.js';
import type { Scene } from '../model/scene.js';
import type { Frame } from './frame.js';
import type { MotionPlan } from './motion.js';
import type { SlideList } from './slide-list.js';

/**
 * - `paged`: the slides move by pages.
 * - `continuous`: the slides keep moving while the slider plays, so there are no turns to count or to offer.
 */
export type Mode = 'paged' | 'continuous';

/** Where the slides come from, if they are not the children. */
export interface SlideSource {
  /** Gives the same list for as long as the slides are the same. */
  findSlides(): SlideList;
  /** The slides that have been asked for, where they are made on demand. */
  readonly range?: readonly number[];
}

export interface Framing {
  /** Which slides get a frame, given those on screen. */
  slidesToFrame(seen: number[]): number[];
  /** All of those are in view at once, whatever the layout says. */
  readonly showsAll?: boolean;
}

export interface Player {
  readonly playing: boolean;
  /** Whether there is anything for a pause to stop. */
  readonly hasMotion: boolean;
  readonly detail: AutoplayDetail;
  play(): void;
  pause(): void;
}

/** Decides where a fling ends. */
export interface Coasting {
  planCoast(from: Scene): Pick<MotionPlan, 'route' | 'timing'> | undefined;
}

export interface Loading {
  /** Whether a long move may show this slide on its way. */
  mayPass(slide: HTMLElement): boolean;
  /** Starts to load the next page, and says whether it is still on its way. */
  loadNextPage(): boolean;
}

export interface Strategies {
  readonly mode?: Mode;
  /** CSS lays every slide out at once. None is posed, and the element has no axis, effect or roles of a carousel. */
  readonly allAtOnce?: boolean;
  readonly source?: SlideSource;
  readonly framing?: Framing;
  /** Decides how a pose reaches a slide. */
  readonly makeFrame?: (slide: HTMLElement) => Frame;
  readonly player?: Player;
  readonly coasting?: Coasting;
  readonly loading?: Loading;
}

/** Gives a strategy of the feature that has the highest `priority` among those that offer it. */
export type FindStrategy = <Name extends keyof Strategies>(name: Name) => Strategies[Name];
