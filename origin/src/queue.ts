import { OriginError } from './errors.js';

/** Runs a few tasks at a time, in order, lets a bounded number wait, and refuses the rest. */
export class Queue {
  readonly #waiting: { places: number; start: () => void }[] = [];
  readonly #concurrency: number;
  readonly #room: number;
  #free: number;

  constructor(concurrency: number, room: number) {
    this.#concurrency = this.#free = concurrency;
    this.#room = room;
  }

  /** `share` is the part of the machine that the task needs; from 1 up, it runs alone. `signal` ends its wait. */
  async run<T>(task: () => Promise<T>, share = 0, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const places = Math.max(1, Math.ceil(Math.min(share, 1) * this.#concurrency));
    if (this.#waiting.length === 0 && places <= this.#free) {
      this.#free -= places;
    } else if (this.#waiting.length < this.#room) {
      await this.#wait(places, signal);
    } else {
      throw new OriginError(503, 'Too many pictures are being made; try again shortly');
    }
    try {
      return await task();
    } finally {
      this.#release(places);
    }
  }

  #wait(places: number, signal?: AbortSignal): Promise<void> {
    return new Promise((start, drop) => {
      const entry = { places, start };
      this.#waiting.push(entry);
      signal?.addEventListener('abort', () => {
        const at = this.#waiting.indexOf(entry);
        if (at < 0) return;
        this.#waiting.splice(at, 1);
        this.#release(0);
        drop(signal.reason);
      });
    });
  }

  #release(places: number): void {
    this.#free += places;
    while (this.#waiting[0] && this.#waiting[0].places <= this.#free) {
      const next = this.#waiting.shift()!;
      this.#free -= next.places;
      next.start();
    }
  }
}
