const listeners = new Set<() => void>();

/** Calls `listener` whenever a feature, an effect or a language has been added, until the result is called. */
export function onRefresh(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Has the sliders that are already on the page take up what has just been added. */
export function refreshSliders(): void {
  for (const listener of listeners) listener();
}
