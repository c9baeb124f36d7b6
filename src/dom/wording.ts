import { fillLabel } from '../model/label.js';

export interface Wording {
  /** What stands in for the English default of each label, by its property. */
  labels: Record<string, string | undefined>;
  writeNumber?(number: number): string;
}

/** For the sliders that speak another language than English. */
export const wordings = new WeakMap<Element, Wording>();

/** Fills a label in, with the numbers of the slider's language. */
export const labelFor = (slider: Element, label: string, index: number, count: number): string =>
  fillLabel(label, index, count, wordings.get(slider)?.writeNumber);
