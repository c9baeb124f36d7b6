import type { Header } from '../store/catalog.js';
import type { Original } from '../store/originals.js';
import type { Box } from './box.js';
import type { FaceFinder, Finding } from './finder.js';

/** The faces for one request. A rehearsal shows which originals it needs them of, and they are found before its turn comes. */
export class FaceLookup {
  readonly #finder: FaceFinder;
  readonly #findings = new Map<Original, Finding>();
  readonly #wanted = new Map<Original, Header>();

  constructor(finder: FaceFinder) {
    this.#finder = finder;
  }

  get isProvisional(): boolean {
    return [...this.#findings.values()].some(({ isProvisional }) => isProvisional);
  }

  get isWanting(): boolean {
    return this.#wanted.size > 0;
  }

  /** The faces that are known. An original that has not been searched is noted for `findWanted`. */
  ask(original: Original, header: Header): readonly Box[] | undefined {
    if (!this.#findings.has(original)) this.#wanted.set(original, header);
    return this.#findings.get(original)?.faces;
  }

  async findWanted(): Promise<void> {
    const wanted = [...this.#wanted];
    this.#wanted.clear();
    await Promise.all(
      wanted.map(async ([original, header]) =>
        this.#findings.set(original, await this.#finder.find(original, header)),
      ),
    );
  }
}
