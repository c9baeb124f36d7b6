// The seam: all that a feature sees of its slider, and all that the core asks of a feature.
import type { CSSResult } from 'lit';
import { type EventMap, Scope } from '../dom/scope.js';
import type { AutoplayDetail, ChangeCause } from '../model/events.js';
import type { Effect } from '../model/effect.js';
import type { LayoutSettings } from '../model/layout.js';
import type { Scene } from '../model/scene.js';
import type { Arrangement } from './arrangement.js';
import type { SlideList } from './children.js';
import type { Frame } from './frame.js';
import type { Frames } from './frames.js';
import type { MotionPlan } from './motion.js';
import type { Navigation } from './navigation.js';
import type { Track } from './track.js';

export type Host = HTMLElementTagNameMap['image-slider'];

export interface Slider {
  /** The element, as a page has it. */
  readonly host: Host;
  readonly arrangement: Pick<
    Arrangement,
    'axis' | 'columns' | 'effect' | 'children' | 'invalidate' | 'atWidth'
  >;
  readonly navigation: Navigation;
  readonly frames: Frames;
  readonly track: Omit<Track, 'draw'>;
  /** The element's custom states. */
  readonly states: CustomStateSet;
  readonly connected: boolean;
  /** Whether it had more than one page when it was last drawn. */
  readonly moves: boolean;
  /** Whether it has been on screen or nearly so. */
  readonly near: boolean;
  /** Whether the page has ever called `play()`. */
  readonly askedToPlay: boolean;
  /** What the page has called for and no feature has taken up yet, by name. Its add-on may be on its way. */
  readonly calls: Map<string, unknown>;
  /** Whether anything is holding the clock. */
  readonly held: boolean;
  /** Holds are named, not counted, so a missed or doubled event cannot leave the clock stuck. */
  hold(name: string, held: boolean): void;
  /** Whether such an event has reached the slider since this was first asked. For `applies`. */
  heard(type: keyof EventMap): boolean;
  /** The last feature that has this part, so an add-on goes before what is built in. */
  provider<Name extends keyof Parts>(name: Name): Required<Pick<Parts, Name>> | undefined;
}

/** What a feature may be told. */
export interface Hooks {
  /** It has been made for a connected slider, or its slider has connected again. */
  start?(): void;
  attributeChanged?(): void;
  /** The slider has come near the screen, which is reported once for each connection. */
  approached?(onScreen: boolean): void;
  /** Another slide has become current. */
  moved?(cause: ChangeCause): void;
  heldChanged?(): void;
  /** A layout is about to be made from these, which may be changed. */
  arranging?(settings: LayoutSettings): void;
  willDraw?(): void;
  /** Frames may have come or gone, also in the middle of a drag. */
  framesChanged?(): void;
  drawn?(): void;
  /** A pointer has let go of the slides, at a speed in frame lengths per ms. */
  released?(speed: number): void;
  /** A move has ended, with nothing else to draw. */
  rested?(): void;
}

/** What a feature may add to the slider, or decide in its place. */
export interface Parts {
  /** A class for the slider's box, for the feature's own styles. */
  readonly mode?: string | false;
  /** Controls, before and after the slides in reading order. */
  renderBefore?(): unknown;
  renderAfter?(): unknown;
  /** Where the slides come from, if they are not the children. The same list for as long as they are the same. */
  findSlides?(): SlideList;
  /** How a pose reaches a slide. */
  readonly frameClass?: typeof Frame;
  /** Instead of the effect that the page asks for. */
  readonly forcedEffect?: Effect;
  /** It is no carousel for now, and has none of those roles. */
  readonly isPlain?: boolean;
  /** Whether a slide in view is too far from the screen to load its images. */
  isFar?(frame: Frame): boolean;
  /** Which slides get a frame, given those on screen. */
  framed?(seen: number[]): number[];
  /** Every slide is in view. */
  readonly showsAll?: boolean;
  /** It decides where a fling ends, and may plan the move there. */
  coast?(from: Scene): Pick<MotionPlan, 'route' | 'timing'> | undefined;
  /** It keeps the slides moving while the slider plays, so there are no turns to count or to offer. */
  readonly glides?: boolean;
  /** Whether a long move may show this slide on its way. */
  mayPass?(slide: HTMLElement): boolean;
  /** Starts to load the next page, and says whether it is still on its way. */
  awaitsNextPage?(): boolean;
  /** The slides that have been asked for, where the page or a feature makes them on demand. */
  readonly range?: readonly number[];
  readonly player?: {
    readonly playing: boolean;
    readonly detail: AutoplayDetail;
    play(): void;
    pause(): void;
  };
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- every member is optional
export interface Feature extends Hooks, Parts {}

/** Its scope ends when the slider disconnects, and when the feature stops applying and is let go. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class Feature extends Scope {
  static styles?: CSSResult;
  /** Asked often, so it must not measure. `made` lets a feature stay once it is there. Without it: always. */
  static applies?(slider: Slider, made: boolean): unknown;
  /** Called for each slider on the page just before the elements are defined, while it is a plain scroller. */
  static beforeUpgrade?(element: HTMLElement): void;

  protected readonly host: Host;

  constructor(protected readonly slider: Slider) {
    super();
    this.host = slider.host;
  }
}
