import { Worker } from 'node:worker_threads';

/** Prepares a thread, and gives what it does for each task. It runs as text, so it can use nothing from outside itself. */
export type Program<Settings, Task, Result> = (
  load: NodeJS.Require,
  settings: Settings,
) => Promise<(task: Task) => Promise<Result>>;

// A thread that is made from text needs no file, so it still starts when the origin has been bundled into a server.
// Bundlers that keep names wrap functions in `__name`. A task that fails ends the thread, with an `error` event.
const sourceOf = (program: string): string => `
  const __name = (target) => target;
  const { parentPort, workerData } = require('node:worker_threads');
  const ready = (${program})(require, workerData);
  parentPort.on('message', async (task) => {
    const result = await (await ready)(task);
    parentPort.postMessage(result, Object.values(result).filter((value) => value instanceof ArrayBuffer));
  });`;

/** Keeps WebAssembly, which would stall every request while it runs, off the main thread. One task at a time. */
export class Thread<Settings, Task, Result extends object> {
  readonly #source: string;
  readonly #settings: Settings;
  readonly #seconds?: number;
  #worker?: Worker;

  /** @param seconds How long a task may take. */
  constructor(program: Program<Settings, Task, Result>, settings: Settings, seconds?: number) {
    this.#seconds = seconds;
    this.#source = sourceOf(String(program));
    this.#settings = settings;
  }

  /** A task that fails or takes too long closes the thread, and the next one starts it afresh. */
  async run(task: Task): Promise<Result> {
    const worker = (this.#worker ??= this.#start());
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        if (this.#seconds)
          timer = setTimeout(
            reject,
            this.#seconds * 1000,
            new Error(`it took over ${this.#seconds} seconds`),
          );
        worker.once('message', resolve).once('error', reject).postMessage(task);
      }).finally(() => {
        clearTimeout(timer);
        worker.removeAllListeners('error').on('error', () => {});
      });
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** WebAssembly's memory never shrinks, so this is the only way to get it back. */
  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #start(): Worker {
    // The libraries print their complaints, which the caller reports in words of its own.
    const options = { eval: true, execArgv: [], workerData: this.#settings, stdout: true, stderr: true };
    return new Worker(this.#source, options);
  }
}
