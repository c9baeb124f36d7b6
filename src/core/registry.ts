import type { Feature, Host, Slider } from './feature.js';

/** In the order in which they are told of things, and in which their controls and styles come. */
export const FEATURES: (typeof Feature)[] = [];

/** The sliders that are on a page. `refresh` makes one look at the lists again. */
export const liveSliders = new Map<Host, Slider & { refresh(): void }>();

/** Shapes for `<slider-progress>` that add-ons bring. Each gives the node to show. */
export const SHAPES: Record<string, (control: HTMLElement, slider: Host) => Node> = {};

/** Has the sliders that are already there take up what has just been added. */
export function refreshSliders(): void {
  for (const slider of liveSliders.values()) slider.refresh();
}

export function addFeature(feature: typeof Feature): void {
  FEATURES.push(feature);
  refreshSliders();
}
