import type { Channels, Sharp } from 'sharp';
import { isInSight, type Box } from '../faces/box.js';
import type { Size } from '../plan/geometry.js';
import { sharp } from '../sharp.js';
import type { Budget } from './budget.js';

/**
 * A picture that is planned but not yet made. Its size is known at once, so a whole chain can be held
 * to the limits before a pixel is touched.
 */
export interface Picture extends Size {
  frames: number;
  hasAlpha: boolean;
  budget: Budget;
  /** Does the earlier steps for one frame, and gives a pipeline with this step still to run. */
  pipeline(frame: number): Promise<Sharp>;
  /** Only on an original: a way to read it that lets the decoder shrink as it goes. */
  openFile?: () => Promise<Open>;
  /** Only on a vector drawing and its effects: the same at another size, and as sharp. */
  drawnAt?: (size: Size) => Picture;
  /** Where the original's faces are after the steps so far, or `undefined` if nothing has looked for any. */
  faces?: () => readonly Box[] | undefined;
}

/** Starts a fresh pipeline on a step's input. It may be called more than once. */
export type Open = () => Sharp;
export type Operation = (open: Open) => Sharp | Promise<Sharp>;
export type Changes = Partial<Size & { hasAlpha: boolean }>;

export const sizeOf = ({ width, height }: Size): Size => ({ width, height });

export const openRaw = (data: Buffer, size: Size, channels: Channels): Sharp =>
  sharp(data, { raw: { ...sizeOf(size), channels }, limitInputPixels: false });

/** Runs a pipeline to 8-bit sRGB in memory. */
export async function settle(pipeline: Sharp): Promise<Open> {
  const { data, info } = await pipeline.raw().toBuffer({ resolveWithObject: true });
  return () => openRaw(data, info, info.channels);
}

export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

function plan(input: Picture, changes: Changes, pipeline: Picture['pipeline']): Picture {
  const { width = input.width, height = input.height, hasAlpha = input.hasAlpha } = changes;
  const { frames, budget, faces } = input;
  budget.spend({ width, height }, frames);
  return { width, height, hasAlpha, frames, budget, faces, pipeline };
}

/** For a step that moves the picture on its canvas. Faces that it cuts away are forgotten. */
export const withFacesMoved = (picture: Picture, move: (face: Box) => Box): Picture => ({
  ...picture,
  faces: () => picture.faces?.()?.map(move).filter(isInSight),
});

/** One more step. sharp runs a pipeline's operations in an order of its own, so each step gets a new one. */
export function derive(input: Picture, changes: Changes, operation: Operation): Picture {
  return plan(input, changes, async (frame) => operation(await settle(await input.pipeline(frame))));
}

/** A step that only scales and cuts, and so can work on an original without decoding all of it first. */
export function reshape(input: Picture, size: Size, operation: Operation): Picture {
  const { openFile } = input;
  return openFile
    ? plan(input, sizeOf(size), async () => operation(await openFile()))
    : derive(input, sizeOf(size), operation);
}

/** The same still picture, made only once however often it is used. */
export function remembered(picture: Picture): Picture {
  if (picture.frames > 1) return picture;
  const open = once(async () => settle(await picture.pipeline(0)));
  return { ...picture, openFile: undefined, pipeline: async () => (await open())() };
}
