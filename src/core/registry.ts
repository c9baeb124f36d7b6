import type { Feature, Host } from './feature.js';

/** In the order in which they are told of things, and in which their controls and styles come. */
export const FEATURES: (typeof Feature)[] = [];

/** The sliders that are on a page, each with what makes it look at the lists again. */
export const liveSliders = new Map<Host, () => void>();

/** Has the sliders that are already there take up what has just been added. */
export function refreshSliders(): void {
  for (const refresh of liveSliders.values()) refresh();
}

export function addFeature(feature: typeof Feature): void {
  FEATURES.push(feature);
  refreshSliders();
}
