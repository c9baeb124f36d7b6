import type { Geometry } from './geometry.js';
import { clamp, EPSILON } from './numbers.js';

export type Step = number | 'page';

export interface Paging {
  pageCount: number;
  pageOf(index: number): number;
  /** The slide that becomes current on going to a page. */
  indexOf(page: number): number;
  /** Where on the track the view starts while it shows a page. */
  positionOf(page: number): number;
}

/** A page per slide, with that slide in the middle. */
export const centeredPaging = ({ count, view, start }: Geometry): Paging => ({
  pageCount: count,
  pageOf: (index) => clamp(index, 0, count - 1),
  indexOf: (page) => page,
  positionOf: (page) => (start(page) + start(page + 1) - view) / 2,
});

/** Pages of equal columns. Nothing here depends on walking the slides. */
export function equalPaging({ count, view }: Geometry, step: Step, loops: boolean): Paging {
  const whole = Math.floor(view);
  const stride = step === 'page' ? whole : Math.min(step, whole);
  const anyMayLead = loops && stride < whole;
  const overflowing = Math.ceil(anyMayLead ? count / stride : (count - whole) / stride + 1);
  const pageCount = count <= view ? Math.min(count, 1) : overflowing;
  // With nothing after the last slide to peek in, the track ends flush instead.
  const lastPosition = anyMayLead ? count : count - (loops ? whole : view);
  return {
    pageCount,
    pageOf: (index) => clamp(Math.floor(index / stride), 0, pageCount - 1),
    indexOf: (page) => page * stride,
    positionOf: (page) => clamp(page * stride, 0, lastPosition),
  };
}

/** Pages of mixed widths: each starts at the first slide that the one before could not show whole. */
export function measuredPaging({ count, view, start }: Geometry, step: Step, loops: boolean): Paging {
  const lastPosition = loops ? Infinity : start(count) - view;
  const stride = step === 'page' ? count : step;
  const leads: number[] = [];
  const pages: number[] = [];
  for (let index = 0; index < count; index++) {
    const lead = leads.at(-1);
    const startsPage =
      lead === undefined ||
      (start(lead) < lastPosition - EPSILON &&
        (index - lead >= stride || start(index + 1) - start(lead) > view + EPSILON));
    if (startsPage) leads.push(index);
    pages.push(leads.length - 1);
  }
  return {
    pageCount: leads.length,
    pageOf: (index) => pages[index] ?? 0,
    indexOf: (page) => leads[page] ?? 0,
    positionOf: (page) => clamp(start(leads[page] ?? 0), 0, lastPosition),
  };
}
