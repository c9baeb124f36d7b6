/** How a frame looks. Lengths are fractions of the frame, along the track. */
export interface Pose {
  shift: number;
  scale?: number;
  opacity?: number;
  /** A greater depth is nearer to the visitor. */
  depth?: number;
  /** Moves the slide within its frame. */
  contentShift?: number;
}

/**
 * `offset` runs from the start of the view to the start of the slide, and `view` is the view's length.
 * An effect is straight between multiples of 0.5, and shows nothing at an offset of -1 or `view`.
 */
export type Effect = (offset: number, view: number) => Pose;
