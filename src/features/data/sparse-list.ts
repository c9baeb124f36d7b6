/** An array of any length whose entries are made when they are read. Other `members` go before an array's own. */
export function sparseList<Entry>(
  lengthOf: () => number,
  entryAt: (index: number) => Entry,
  members: object,
  existing: () => Entry[] = () => [],
): Entry[] {
  return new Proxy([], {
    get(_, name): unknown {
      if (name === 'length') return lengthOf();
      const index = typeof name === 'string' ? Number(name) : NaN;
      if (!isNaN(index)) return index >= 0 && index < lengthOf() ? entryAt(index) : undefined;
      // Whatever walks the list walks only the entries that exist.
      return Reflect.get(members, name) ?? Reflect.get([], name)?.bind(existing());
    },
  });
}
