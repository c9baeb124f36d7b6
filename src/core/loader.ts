// Knows which features there are to fetch, which have arrived, and how to get the others.
import { afterLoad } from '../dom/after-load.js';
import { isSet } from '../dom/attributes.js';
import { warn } from '../dom/warn.js';
import { hasNeed, type History, type Manifest, type Need, SLIDER_TAG } from './manifest.js';
import { refreshSliders } from './refresh.js';

/** Tries to get a feature, and then says what the page lacks if it has not come, unless that has been said. */
export type FeatureSource = (name: string) => Promise<string>;

/** A bundle has nothing to fetch, but may import an add-on after the main entry. */
let source: FeatureSource = (name) =>
  afterLoad().then(() => `import 'image-slider-element/${manifestOf(name)?.partOf ?? name}'`);

export const MANIFESTS: Manifest[] = [];
const arrived = new Set<string>();
const missed = new Set<string>();
const outcomes = new Map<string, Promise<string>>();

export function setFeatureSource(other: FeatureSource): void {
  source = other;
}

export function noteArrival(name: string): void {
  arrived.add(name);
  refreshSliders();
}

const manifestOf = (name: string): Manifest | undefined => MANIFESTS.find((each) => each.name === name);

const requiredBy = (name: string): string[] => manifestOf(name)?.requires ?? [];

/** A feature is not there yet while one that it requires may still come. */
export const mayStillCome = (name: string): boolean =>
  !(arrived.has(name) || missed.has(name)) || requiredBy(name).some(mayStillCome);

function attempt(name: string): void {
  const outcome = source(name);
  outcomes.set(name, outcome);
  outcome.then(() => {
    if (arrived.has(name) || missed.has(name)) return;
    missed.add(name);
    addEventListener('online', retryFeatures);
    refreshSliders();
  });
}

/** Asks again for the features that have not come. */
export function retryFeatures(): void {
  for (const name of missed) if (!arrived.has(name)) attempt(name);
}

/**
 * Asks for a feature that `element` needs, and gives whether it has come. If not, a warning names the `use`, such
 * as an attribute, and it is asked for again when the visitor turns to the element.
 */
export async function requestFeature(name: string, element: Element, use?: string): Promise<boolean> {
  for (const other of requiredBy(name)) requestFeature(other, element, use);
  if (arrived.has(name)) return true;
  if (!outcomes.has(name)) attempt(name);
  const lacking = await outcomes.get(name);
  if (arrived.has(name)) return true;
  if (lacking && use) {
    warn(element, `${use} needs ${lacking}.`);
    for (const type of ['pointerenter', 'focusin']) element.addEventListener(type, retryFeatures);
  }
  return false;
}

/** A value that cannot be read has had its warning, and asks for nothing. */
const applies = (element: Element, tag: string, need: Need, history?: History): unknown =>
  hasNeed(element, tag, need, history) && (!need.attribute || isSet(element, need.attribute));

/** Whether a slider has a need that `counts`. */
export const hasNeedThat = (host: Element, counts: (need: Need, feature: string) => unknown): boolean =>
  MANIFESTS.some(({ name, needs }) =>
    needs?.some((need) => counts(need, name) && applies(host, SLIDER_TAG, need)),
  );

/** Whether code that has a say in a slider's layout is still on its way. */
export const awaitsFeature = (host: Element): boolean =>
  hasNeedThat(host, ({ arranges }, feature) => arranges && mayStillCome(feature));

/** Asks for all that one of our elements needs. */
export function requestFeaturesFor(element: Element, tag: string, history?: History): void {
  for (const { name, needs = [] } of MANIFESTS) {
    const need =
      (!arrived.has(name) || mayStillCome(name)) &&
      needs.find((each) => applies(element, tag, each, history));
    if (!need) continue;
    requestFeature(name, element, need.use ?? need.attribute ?? need.call).then((hasCome) => {
      // A call must not take effect out of the blue, when a later attempt succeeds.
      for (const { call } of needs) if (!hasCome && call) history?.calls.delete(call);
    });
  }
}
