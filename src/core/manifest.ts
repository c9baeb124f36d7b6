// What is known of a feature before its code has come. The lazy entries hold this, so it imports nothing.
import type { EffectOptions } from '../model/effect.js';
import type { Host } from './host.js';

/** One reason for which an element needs a feature. It has one of `attribute`, `holds`, `call`, `event` and `when`. */
export interface Need {
  /** The element that has the need, if that is not `<image-slider>`. */
  tag?: string;
  attribute?: string;
  /** The values of that attribute which count. Without it, the attribute is a flag. */
  value?: RegExp;
  /** A tag in the element. */
  holds?: string;
  /** A method that the page has called. */
  call?: string;
  /** An event that has reached the element. */
  event?: keyof HTMLElementEventMap;
  when?(element: Host): unknown;
  /** What a warning calls the need, if it has no attribute or call. With no name at all, there is no warning. */
  use?: string;
  /** The feature has a say in the layout, so a new slider waits for it as a scroller, and the page does not shift. */
  arranges?: boolean;
  /** The scroller cannot stand in for such a slider, which is drawn even where nobody sees it. */
  wakes?: boolean;
}

export interface Manifest {
  /** Names the feature's folder and its CDN file. */
  name: string;
  /** The add-on whose entry in `src/add-ons/` imports it. It then has no entry of its own in the package. */
  partOf?: string;
  /** The tag that it defines. */
  defines?: string;
  needs?: Need[];
  /** The features that it makes use of, which are fetched beside it. */
  requires?: string[];
  /** Its methods, which a page may call before any code has come. */
  methods?: string[];
  /** The `command` of a button that calls each of them, with the button's `value`. */
  commands?: Record<string, string>;
  /** The values of `effect` that it brings, each with the box that its slides will have. */
  effects?: Record<string, Pick<EffectOptions, 'neighbours'>>;
  /** For a tag that shows nothing until it is used: whether an event on the page, or with none the page's history, is a sign of that. */
  isReachedBy?(element: Element, event?: Event): unknown;
  /** Whether a click is meant for the feature, and so has to wait for its code. */
  claims?(element: Element, target: Element): unknown;
}

/** What a slider has been asked for and has heard, which its markup does not show. */
export interface History {
  readonly calls: Map<string, unknown>;
  heard(type: keyof HTMLElementEventMap): boolean;
}

export const SLIDER_TAG = 'image-slider';

const FLAG_IS_ON = /^(?!\W*(false|no|off|0)\W*$)/i;

/** Whether an element has a need. A subclass may have another name than the `tag` that it stands for. */
export function hasNeed(element: Element, tag: string, need: Need, history?: History): unknown {
  const { attribute, value = FLAG_IS_ON, holds, call, event, when } = need;
  if ((need.tag ?? SLIDER_TAG) !== tag) return false;
  if (attribute) return element.hasAttribute(attribute) && value.test(element.getAttribute(attribute)!);
  // A browser keeps this list until the DOM changes, so that a move does not search the slides.
  if (holds) return element.getElementsByTagName(holds)[0];
  if (call) return history?.calls.get(call);
  return event ? history?.heard(event) : when!(element as Host);
}
