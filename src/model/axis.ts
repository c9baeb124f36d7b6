import type { Pose } from './effects/effect.js';

/** The direction on screen in which the track runs. */
export interface Axis {
  vertical: boolean;
  /** -1 for a horizontal track that runs from right to left. */
  sign: 1 | -1;
}

export interface PoseStyles {
  frame: { transform: string; opacity?: number };
  content: { transform: string };
}

export function stylesOf(pose: Pose, { vertical, sign }: Axis): PoseStyles {
  const { shift, scale = 1, opacity, depth, contentShift } = pose;
  const along = (length: number): string => `translate${vertical ? 'Y' : 'X'}(${length * sign * 100}%)`;
  const stacking = depth === undefined ? '' : ` translateZ(${depth}px)`;
  return {
    // An opacity that is animated has a cost even when it stays at 1.
    frame: {
      transform: `${along(shift)}${stacking} scale(${scale})`,
      ...(opacity !== undefined && { opacity }),
    },
    content: { transform: contentShift === undefined ? '' : along(contentShift) },
  };
}

/** +1 for the key that points along the track, -1 for its opposite, 0 for any other. */
function directionOfKey(key: string, { vertical, sign }: Axis): number {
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
