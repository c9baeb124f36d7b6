import { expectEffects } from './effects.js';
import type { Feature, Host, Slider } from './feature.js';
import { MANIFESTS, mayStillCome, noteArrival } from './loader.js';
import type { Manifest } from './manifest.js';
import { onRefresh } from './refresh.js';

type FeatureClass = typeof Feature;

/** In the order in which they are told of things, and in which their controls and styles come. */
export const FEATURES: FeatureClass[] = [];

/** The sliders that are on a page. */
export const liveSliders = new Map<Host, Slider>();

/** Shapes for `<slider-progress>` that other features bring. Each gives the node to show. */
export const SHAPES: Record<string, (control: HTMLElement, slider: Host) => Node> = {};

let list: readonly (FeatureClass | Manifest)[] = [];
const installed = new Map<string, FeatureClass[]>();

/** By the list, so that the order in which their code comes changes nothing. */
function putInOrder(): void {
  const classes = list.flatMap((entry) =>
    'prototype' in entry ? entry : (!mayStillCome(entry.name) && installed.get(entry.name)) || [],
  );
  FEATURES.splice(0, FEATURES.length, ...classes);
}

/** Takes the list of all features: a class for one that is always there, and a manifest for one that is asked for. */
export function declareFeatures(all: typeof list): void {
  list = all;
  for (const entry of all) {
    if ('prototype' in entry) continue;
    MANIFESTS.push(entry);
    expectEffects(entry);
  }
  putInOrder();
  onRefresh(putInOrder);
}

/** The `index.ts` of a feature ends with this. */
export function installFeature(name: string, features: FeatureClass[] = []): void {
  installed.set(name, features);
  noteArrival(name);
}
