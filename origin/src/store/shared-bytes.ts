/** Requests come in runs for one photo. They share its bytes while those are made, and until they are collected. */
export class SharedBytes {
  readonly #underWay = new Map<string, Promise<Buffer>>();
  #latest?: { key: string; bytes: WeakRef<Buffer> };

  async get(key: string, make: () => Promise<Buffer>): Promise<Buffer> {
    const known = (this.#latest?.key === key && this.#latest.bytes.deref()) || this.#underWay.get(key);
    if (known) return known;
    const making = make().finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, making);
    const bytes = await making;
    this.#latest = { key, bytes: new WeakRef(bytes) };
    return bytes;
  }
}
