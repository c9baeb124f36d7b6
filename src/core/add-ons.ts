import { afterLoad } from '../dom/after-load.js';
import { warn } from '../dom/warn.js';
import type { Slider } from './feature.js';
import { refreshSliders } from './registry.js';

/** Tries to get an add-on, and then says what the page lacks if it has not come, unless that has been said. */
export type AddOnSource = (name: string) => Promise<string>;

/** A bundle has nothing to fetch, but may import an add-on after the main entry. */
let source: AddOnSource = (name) => afterLoad().then(() => `import 'image-slider-element/${name}'`);

const arrived = new Set<string>();
const attempts = new Map<string, Promise<string>>();
const missed = new Set<string>();

export function setAddOnSource(other: AddOnSource): void {
  source = other;
}

/** Each add-on ends with this. */
export function addOnArrived(name: string): void {
  arrived.add(name);
  refreshSliders();
}

/**
 * Asks for an add-on that `element` needs for `use`, such as an attribute. Gives true while it may still come.
 * With no `use` to name, its absence is not worth a warning.
 */
export function awaitsAddOn(name: string, element: Element, use: string): boolean {
  if (arrived.has(name)) return false;
  if (!attempts.has(name)) attempts.set(name, source(name));
  attempts.get(name)!.then((lacking) => {
    if (arrived.has(name)) return;
    if (lacking && use) warn(element, `${use} needs ${lacking}.`);
    if (missed.has(name)) return;
    missed.add(name);
    refreshSliders();
  });
  return !missed.has(name);
}

interface Need {
  addOn: string;
  /** What a slider uses of the add-on: the names of attributes, each with whether it is in use. */
  uses(slider: Slider): Record<string, unknown>;
  arranges?: boolean;
}

const needs: Need[] = [];

/** Says when a slider needs an add-on. For one that `arranges` the slides, a new slider waits as a plain scroller. */
export function expectAddOn(addOn: string, uses: Need['uses'], arranges?: boolean): void {
  needs.push({ addOn, uses, arranges });
}

/** Asks for all that a slider needs. Gives true while one that arranges the slides may still come. */
export const askForAddOns = (slider: Slider): boolean =>
  needs.filter(({ addOn, uses, arranges }) => {
    const [use] = (!arrived.has(addOn) && Object.entries(uses(slider)).find(([, inUse]) => inUse)) || [];
    return use !== undefined && awaitsAddOn(addOn, slider.host, use) && arranges;
  }).length > 0;
