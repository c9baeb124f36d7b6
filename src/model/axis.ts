/** The direction on screen in which the track runs. */
export interface Axis {
  vertical: boolean;
  /** -1 for a horizontal track that runs from right to left. */
  sign: 1 | -1;
}

/** +1 for the key that points along the track, -1 for its opposite, 0 for any other. */
export function directionOfKey(key: string, { vertical, sign }: Axis): number {
  const [back, on] = vertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  return key === on ? sign : key === back ? -sign : 0;
}

/** The page that a key asks for, which may lie past an end. */
export function pageOfKey(key: string, axis: Axis, page: number, pageCount: number): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return pageCount - 1;
  const direction = directionOfKey(key, axis);
  return direction ? page + direction : undefined;
}
