export const warn = (message: string): void => console.warn(`image-slider-origin: ${message}`);

/** The first line of what was thrown. */
export const reasonOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error).split('\n')[0]!;
