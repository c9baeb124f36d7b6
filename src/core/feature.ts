// The seam: all that a feature sees of its slider, and all that the core asks of a feature.
import type { CSSResult } from 'lit';
import { type EventMap, Scope } from '../dom/scope.js';
import type { ChangeCause } from '../model/events.js';
import type { LayoutSettings } from '../model/layout.js';
import type { Arrangement } from './arrangement.js';
import type { Frames } from './frames.js';
import type { Host } from './host.js';
import type { Navigation } from './navigation.js';
import type { FindStrategy, Mode, Strategies } from './strategies.js';
import type { Track } from './track.js';

export type { Host };

export interface Slider {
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
  readonly mode: Mode;
  /** Whether every slide is laid out at once. See the strategy of this name. */
  readonly allAtOnce: boolean;
  readonly connected: boolean;
  /** Whether the slider had more than one page when it was last drawn. */
  readonly moves: boolean;
  /** Whether the slider has been on screen or nearly so. */
  readonly near: boolean;
  /** What the page has called for and no feature has taken up yet, by the method's name. Its code may be on its way. */
  readonly calls: Map<string, unknown>;
  /** Whether anything is holding the clock. */
  readonly held: boolean;
  /** Holds are named, not counted, so a missed or doubled event cannot leave the clock stuck. */
  hold(name: string | symbol, held: boolean): void;
  /** Whether one of the events in some feature's `startsOn` has reached the slider. For `applies`. */
  heard(type: keyof EventMap): boolean;
  /** Asks each feature's `applies` again, for a change that the core cannot know of. */
  review(): void;
  /** Tells the features that something now lies over the whole slider, or no longer does. Its clock waits meanwhile. */
  cover(isCovered: boolean): void;
  readonly strategy: FindStrategy;
}

/** What a feature may be told. */
export interface Hooks {
  /** The feature has been made for a connected slider, or its slider has connected again. */
  start?(): void;
  attributeChanged?(): void;
  /** The slider has come near the screen, which is reported once for each connection. */
  approached?(onScreen: boolean): void;
  /** Another slide of a connected slider has become current. */
  moved?(cause: ChangeCause): void;
  heldChanged?(): void;
  covered?(isCovered: boolean): void;
  /** A layout is about to be made from these settings, which may be changed. */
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

/** What a feature may add to the slider. */
export interface Additions {
  /** A class for the slider's box, for the feature's own styles. */
  readonly className?: string | false;
  /** Controls, before and after the slides in reading order. */
  renderBefore?(): unknown;
  renderAfter?(): unknown;
  /** What the feature decides in the core's place, for as long as it applies. */
  readonly strategies?: Strategies;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- every member is optional
export interface Feature extends Hooks, Additions {}

/** A feature's scope ends when the slider disconnects, and when the feature stops applying and is let go. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class Feature extends Scope {
  static styles?: CSSResult;
  /** Where two features offer the same strategy, the one with the higher number decides. */
  static priority = 0;
  /** Events that `applies` asks about with `heard`. The feature is there in time to hear the first of them. */
  static startsOn?: (keyof EventMap)[];
  /** Asked often, so it must not measure. `made` lets a feature stay once it is there. Without it, the feature is made when its slider starts. */
  static applies?(slider: Slider, made: boolean): unknown;

  protected readonly host: Host;

  constructor(protected readonly slider: Slider) {
    super();
    this.host = slider.host;
  }
}
