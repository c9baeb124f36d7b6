import { OriginError } from './errors.js';

/** Runs a few tasks at a time, lets a bounded number wait, and refuses the rest. */
export class Queue {
  readonly #waiting: (() => void)[] = [];
  readonly #room: number;
  #free: number;

  constructor(concurrency: number, room: number) {
    this.#free = concurrency;
    this.#room = room;
  }

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else if (this.#waiting.length < this.#room) await new Promise<void>((start) => this.#waiting.push(start));
    else throw new OriginError(503, 'Too many pictures are being made; try again shortly');
    try {
      return await task();
    } finally {
      // The place passes straight to the next in line, so that a newcomer cannot take it.
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}
