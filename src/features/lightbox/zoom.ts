// The arithmetic of zooming and panning. Lengths are CSS px, and points count from the middle of the view.
import { clamp } from '../../model/numbers.js';

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** Where the picture's middle is, and how much it is magnified. */
export interface Zoom extends Point {
  scale: number;
}

export interface Room {
  view: Size;
  /** At a scale of 1. */
  picture: Size;
  maxScale: number;
}

export const UNZOOMED: Zoom = { x: 0, y: 0, scale: 1 };

/** A picture of some shape that lies within a view, or that `covers` it. */
export function fit(shape: number, view: Size, covers?: boolean): Size {
  const width = Math[covers ? 'max' : 'min'](view.width, view.height * shape);
  return { width, height: width / shape };
}

/** No edge comes into the view, and a side that is shorter than the view stays in its middle. */
export function confine({ x, y, scale }: Zoom, { view, picture }: Room): Zoom {
  const within = (offset: number, side: keyof Size): number => {
    const slack = Math.max(picture[side] * scale - view[side], 0) / 2;
    return clamp(offset, -slack, slack);
  };
  return { x: within(x, 'width'), y: within(y, 'height'), scale };
}

/** Magnifies by a factor, so that what was under one point comes to lie under another. */
export function magnify(zoom: Zoom, factor: number, from: Point, to: Point, room: Room): Zoom {
  const scale = clamp(zoom.scale * factor, 1, room.maxScale);
  const along = (axis: keyof Point): number => to[axis] + ((zoom[axis] - from[axis]) * scale) / zoom.scale;
  return confine({ x: along('x'), y: along('y'), scale }, room);
}

export const transformOf = ({ x, y, scale }: Zoom): string => `translate(${x}px,${y}px) scale(${scale})`;

export const middleOf = ({ x = 0, y = 0, width, height }: Size & Partial<Point>): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** Where a computed `object-position` puts a picture's middle in its box. Each half is in %, in px, or a `calc()` of both. */
export function middleAt(position: string, picture: Size, box: Size): Point {
  const halves = position.replace(/ ([-+]) /g, '$1').split(' ');
  const along = (half: number, side: keyof Size): number => {
    const amountIn = (unit: string): number => Number(halves[half]!.match(`-?[\\d.]+(?=${unit})`));
    return (amountIn('%') / 100 - 0.5) * (box[side] - picture[side]) + amountIn('px');
  };
  return { x: along(0, 'width'), y: along(1, 'height') };
}

/** Magnifies so that a pointer which crosses the view, from a `share` of 0 to 1, is shown the whole picture. */
export function following(share: Point, factor: number, room: Room): Zoom {
  const { view, picture, maxScale } = room;
  const scale = Math.min(factor, maxScale);
  const along = (axis: keyof Point, side: keyof Size): number =>
    (0.5 - share[axis]) * (picture[side] * scale - view[side]);
  return confine({ x: along('x', 'width'), y: along('y', 'height'), scale }, room);
}
