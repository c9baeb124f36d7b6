import type { AutoplayDetail } from '../model/events.js';

export type Hold = 'pointer' | 'drag' | 'hidden' | 'offscreen' | 'image' | 'video' | 'dialog' | 'all-fit';

/** The one autoplay clock. Holds are named, not counted, so a missed or doubled event cannot leave it stuck. */
export class Clock {
  #playing = false;
  #duration = 0;
  #elapsed = 0;
  #runningSince?: number;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #holds = new Set<Hold>();

  constructor(
    private readonly onDue: () => void,
    private readonly onChange: (detail: AutoplayDetail) => void,
  ) {}

  get playing(): boolean {
    return this.#playing;
  }

  get detail(): AutoplayDetail {
    const running = this.#runningSince === undefined ? 0 : performance.now() - this.#runningSince;
    return {
      state: !this.#playing ? 'stopped' : this.#holds.size ? 'held' : 'running',
      duration: this.#duration,
      elapsed: Math.min(this.#elapsed + running, this.#duration),
    };
  }

  start(duration: number): void {
    this.#playing = true;
    this.set(duration, 0);
  }

  stop(): void {
    this.#playing = false;
    this.set(this.#duration);
  }

  hold(name: Hold, held: boolean): void {
    const wasHeld = this.#holds.size > 0;
    if (held) this.#holds.add(name);
    else this.#holds.delete(name);
    if (this.#playing && wasHeld !== this.#holds.size > 0) this.set(this.#duration);
  }

  set(duration: number, elapsed = this.detail.elapsed): void {
    clearTimeout(this.#timer);
    this.#duration = duration;
    this.#elapsed = elapsed;
    this.#runningSince = undefined;
    const { detail } = this;
    if (detail.state === 'running') {
      this.#runningSince = performance.now();
      this.#timer = setTimeout(this.onDue, duration - elapsed);
    }
    this.onChange(detail);
  }
}
