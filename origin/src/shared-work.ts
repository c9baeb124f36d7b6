import { OriginError } from './errors.js';

/** Work that several requests may wait for. It is called off once all their clients have gone. */
export class SharedWork<Result> {
  readonly result: Promise<Result>;
  readonly #controller = new AbortController();
  #clients = 0;

  constructor(work: (signal: AbortSignal) => Promise<Result>) {
    this.result = work(this.#controller.signal);
  }

  /** Work that had begun still finishes. */
  get isCalledOff(): boolean {
    return this.#controller.signal.aborted;
  }

  join({ signal }: Request): Promise<Result> {
    const leave = (): void => {
      if (!--this.#clients) this.#controller.abort(new OriginError(499, 'The client has gone'));
    };
    this.#clients++;
    if (signal.aborted) leave();
    else signal.addEventListener('abort', leave, { once: true });
    return this.result;
  }
}
