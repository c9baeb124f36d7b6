/** No job starts after this much of a task, which a slow phone takes four times as long over. */
const SLICE_MS = 5;
/** A page that is never idle still gets its events. */
const MAX_WAIT_MS = 300;

/** Runs jobs in order, a few in each task, so that no task is long however many there are. */
class Queue {
  readonly #jobs = new Set<() => void>();
  #isScheduled = false;

  constructor(private readonly schedule: (run: () => void) => unknown) {}

  get isEmpty(): boolean {
    return !this.#jobs.size;
  }

  add(job: () => void): void {
    this.#jobs.add(job);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    this.schedule(() => this.#run());
  }

  #run(): void {
    const end = performance.now() + SLICE_MS;
    try {
      for (const job of this.#jobs) {
        this.#jobs.delete(job);
        job();
        if (performance.now() > end) break;
      }
    } finally {
      this.#isScheduled = !this.isEmpty;
      if (this.#isScheduled) this.schedule(() => this.#run());
    }
  }
}

/** For sliders that are in sight, or nearly. */
export const soon = new Queue((run) => setTimeout(run));

function afterTheOthers(run: () => void): void {
  const runIfFree = (): void => (soon.isEmpty ? run() : afterTheOthers(run));
  // Safari has no idle callbacks.
  if ('requestIdleCallback' in globalThis) requestIdleCallback(runIfFree, { timeout: MAX_WAIT_MS });
  else setTimeout(runIfFree);
}

/** For the rest. */
export const whenIdle = new Queue(afterTheOthers);
