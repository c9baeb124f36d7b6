// A Gallery or a list that is alone in the slider block is shown as if its own switch were on.
import { NAME, SWITCHED } from './facts.js';
import { switchedSettings } from './storage.js';
import type { Attributes, EditorStore } from './wordpress.js';

const LOOKED_INTO = ['core/block', 'core/group'];

function isEmptyParagraph(store: EditorStore, block: string): boolean {
  if (store.getBlockName(block) !== 'core/paragraph') return false;
  const { content = '', metadata } = store.getBlockAttributes(block)!;
  const html = new DOMParser().parseFromString(`${content}`, 'text/html').body;
  return !metadata?.bindings && !/[^\s\u200b]/.test(html.textContent) && !html.querySelector(':not(br)');
}

/** That block, which may be in a Group or a synced pattern, and may have empty paragraphs beside it. */
export function loneBlock(store: EditorStore, parent: string): string | undefined {
  const blocks = store.getBlockOrder(parent);
  const [only, second] = blocks.filter((block) => store.getBlockName(block) !== 'core/paragraph');
  if (!only || second || switchedSettings(store.getBlockAttributes(only))) return undefined;
  const name = store.getBlockName(only);
  const lone = LOOKED_INTO.includes(name) ? loneBlock(store, only) : SWITCHED.includes(name) && only;
  return lone && blocks.every((block) => block === only || isEmptyParagraph(store, block)) ? lone : undefined;
}

/** The attributes that make a Gallery or a list a slider, if it is one: its own, or those of the block around it. */
export function sliderOf(store: EditorStore, block?: string): Attributes | null {
  if (!block) return null;
  const own = store.getBlockAttributes(block);
  if (switchedSettings(own)) return own;
  const [slider] = store.getBlockParentsByBlockName(block, NAME, true);
  return slider && loneBlock(store, slider) === block ? store.getBlockAttributes(slider) : null;
}
