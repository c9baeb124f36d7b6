import { randomUUID } from 'node:crypto';
import { createReadStream, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { OutputFormat, Rendition } from '../formats.js';
import { reasonOf, warn } from '../log.js';

/** A picture, or the faces that were found in one. */
type Kind = OutputFormat | 'json';

interface Entry {
  format: Kind;
  size: number;
}

/** Only files with these names are ever removed, whatever else the folder holds. */
const FINISHED = /^([\da-f]{40})-(\d+)\.(jpeg|png|webp|avif|gif|json)$/;
const UNFINISHED = /^[\da-f]{40}-[\da-f-]{36}\.tmp$/;
/** Up to this size, reading at once is quicker than the trips to a worker thread. */
const SMALL_BYTES = 256 * 1024;
/** A tiny file still takes a block of the disk. */
const BLOCK_BYTES = 4096;

const costOf = (size: number): number => Math.max(size, BLOCK_BYTES);

/** Opens the file only when it is read, so that a `HEAD` holds nothing open. */
async function* chunksOf(path: string): AsyncIterable<Buffer> {
  yield* createReadStream(path);
}

/** Finished pictures on disk, by a key of 40 hex digits. The least recently used go first. */
export class DiskCache {
  /** In order of use, oldest first. */
  readonly #entries = new Map<string, Entry>();
  readonly #folder: string;
  readonly #capacity: number;
  /** Counts the writes under way too, so that the folder never passes its capacity. */
  #used = 0;
  #warned = false;

  constructor(folder: string, capacity: number) {
    this.#folder = folder;
    this.#capacity = capacity;
    const names = readdirSync(folder);
    for (const name of names.filter((name) => UNFINISHED.test(name)))
      rmSync(join(folder, name), { force: true });
    const dated = names
      .filter((name) => FINISHED.test(name))
      .map((name) => ({ name, time: statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
    for (const { name } of dated.sort((a, b) => a.time - b.time)) {
      const [, key, size, format] = FINISHED.exec(name)!;
      this.#remove(key!);
      this.#entries.set(key!, { format: format as Kind, size: Number(size) });
      this.#used += costOf(Number(size));
    }
    this.#makeRoom(0);
  }

  /** The caller knows by its key which kind of entry it gets. */
  read(key: string): Rendition | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    const content = this.#open(this.#pathOf(key, entry), entry.size);
    if (!content) {
      this.#remove(key);
      return undefined;
    }
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return { ...entry, content } as Rendition;
  }

  /** Never rejects: a full or read-only disk costs speed, not answers. */
  async write(key: string, format: Kind, content: Buffer): Promise<void> {
    const entry = { format, size: content.length };
    if (!this.#makeRoom(costOf(entry.size))) return;
    this.#used += costOf(entry.size);
    const unfinished = join(this.#folder, `${key}-${randomUUID()}.tmp`);
    try {
      // Cleaners of temporary folders remove it under a running server.
      await mkdir(this.#folder, { recursive: true, mode: 0o700 });
      await writeFile(unfinished, content);
      await rename(unfinished, this.#pathOf(key, entry));
      this.#entries.set(key, entry);
    } catch (error) {
      this.#used -= costOf(entry.size);
      this.#warn(error);
      await rm(unfinished, { force: true }).catch(() => undefined);
    }
  }

  /** The size is in the name, so a file that a power cut left short is noticed. */
  #pathOf(key: string, { size, format }: Entry): string {
    return join(this.#folder, `${key}-${size}.${format}`);
  }

  #open(path: string, size: number): Rendition['content'] | undefined {
    try {
      if (size > SMALL_BYTES) return statSync(path).size === size ? chunksOf(path) : undefined;
      const content = readFileSync(path);
      return content.length === size ? content : undefined;
    } catch {
      return undefined;
    }
  }

  #makeRoom(bytes: number): boolean {
    if (bytes > this.#capacity) return false;
    for (const key of this.#entries.keys()) {
      if (this.#used + bytes <= this.#capacity) break;
      this.#remove(key);
    }
    return this.#used + bytes <= this.#capacity;
  }

  #remove(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#used -= costOf(entry.size);
    try {
      rmSync(this.#pathOf(key, entry), { force: true });
    } catch (error) {
      this.#warn(error);
    }
  }

  #warn(error: unknown): void {
    if (!this.#warned) warn(`cannot write to the cache: ${reasonOf(error)}`);
    this.#warned = true;
  }
}
