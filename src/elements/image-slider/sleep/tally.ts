// The layout of a sleeping slider that has no engine. Most sleep until the visitor leaves, and so never need one.
import { settingsOf } from '../../../core/arrangement.js';
import { effectOf } from '../../../core/effects.js';
import type { Host } from '../../../core/host.js';
import { mediaQuery } from '../../../dom/platform.js';
import { isSlide } from '../../../dom/slides.js';
import { SLIDE } from '../../../model/effect.js';
import { Layout } from '../../../model/layout.js';
import { rulesOf } from '../../../model/per-width.js';

export interface Tally {
  slides: HTMLElement[];
  columns: number;
  layout: Layout;
}

/** Goes by the markup alone. It is for a slider that need not be drawn, and whose `index` is not set. */
export function tallyOf(host: Host): Tally {
  const slides = [...host.children].filter((child) => isSlide(child));
  const rule = rulesOf(host.columns).findLast(
    ({ from }) => !from || mediaQuery(host, `(min-width:${from}px)`).matches,
  );
  const measured = { columns: Number(rule?.value ?? 1), overhang: 0 };
  const settings = settingsOf(host, slides.length, effectOf(host) ?? SLIDE, measured);
  return { slides, columns: Number(settings.columns), layout: new Layout(settings) };
}
