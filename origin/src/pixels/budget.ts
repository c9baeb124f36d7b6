import { badRequest } from '../errors.js';
import type { Limits } from '../options.js';
import { area, type Size } from '../plan/geometry.js';

/** A long chain of large steps costs as much as one step that is too large. */
const STEPS_AT_FULL_SIZE = 5;
/** The longest side that JPEG can hold. */
const MAX_SIDE = 65500;
/** Starting a step on a frame takes about as long as working on this many pixels. */
const LEAST_FRAME_COST = 20_000;

/** Counts the pixels that one request would make, as its steps are planned. */
export class Budget {
  readonly limits: Limits;
  /** Pixels in the largest step so far, over all its frames. */
  largest = 0;
  #spent = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  spend(size: Size, frames = 1): void {
    const limit = this.limits.intermediatePixels;
    const made = `${size.width}x${size.height}${frames > 1 ? ` in ${frames} frames` : ''}`;
    // Written so that a size that is not a number fails too.
    if (!(area(size) * frames <= limit))
      throw badRequest(`${made} is over the limit of ${limit} intermediate pixels`);
    if (Math.max(size.width, size.height) > MAX_SIDE)
      throw badRequest(`${made} has a side over the limit of ${MAX_SIDE}`);
    this.largest = Math.max(this.largest, area(size) * frames);
    this.#spent += Math.max(area(size), frames > 1 ? LEAST_FRAME_COST : 0) * frames;
    if (this.#spent > limit * STEPS_AT_FULL_SIZE) {
      throw badRequest(`The steps together are over the limit of ${limit * STEPS_AT_FULL_SIZE} pixels`);
    }
  }
}
