// A Gallery or a Query Loop that is alone in the slider block is shown as if its own switch were on.
import type { Settings } from './settings.js';
import type { EditorStore } from './wordpress.js';

export const NAME = 'image-slider/slider';
export const SWITCHED = ['core/gallery', 'core/query'];

/** That block, which may be in a synced pattern. */
export function loneBlock(store: EditorStore, parent: string): string | undefined {
  const [only, second] = store.getBlockOrder(parent);
  if (!only || second || store.getBlockAttributes(only)?.imageSlider) return undefined;
  const name = store.getBlockName(only);
  if (name === 'core/block') return loneBlock(store, only);
  return SWITCHED.includes(name) ? only : undefined;
}

/** The settings by which a Gallery or a Query Loop is a slider, if it is one. */
export function settingsOf(store: EditorStore, block?: string): Settings | undefined {
  if (!block) return undefined;
  const [slider] = store.getBlockParentsByBlockName(block, NAME, true);
  return store.getBlockAttributes(slider && loneBlock(store, slider) === block ? slider : block)?.imageSlider;
}
