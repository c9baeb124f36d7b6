export interface Size {
  width: number;
  height: number;
}

export interface Point {
  left: number;
  top: number;
}

export interface SizeRequest {
  mode: string;
  width?: number;
  height?: number;
  aspectRatio?: number;
  zoom?: number;
  /** With one side given, leave the other as it is. */
  ignoreAspectRatio?: boolean;
}

/** Every crop mode scales the picture to `scaled`, then cuts or pads that to `canvas`. */
export interface Framing {
  scaled: Size;
  canvas: Size;
}

const whole = (pixels: number): number => Math.max(1, Math.round(pixels));

export const area = ({ width, height }: Size): number => width * height;
export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;
export const scaleSize = ({ width, height }: Size, factor: number): Size => ({
  width: whole(width * factor),
  height: whole(height * factor),
});
const combine = (pick: (a: number, b: number) => number, a: Size, b: Size): Size => ({
  width: whole(pick(a.width, b.width)),
  height: whole(pick(a.height, b.height)),
});

export const pads = (mode: string): boolean => /^[lm]?pad$/.test(mode);
export const cuts = (mode: string): boolean => /^(l?fill|crop|thumb|auto|fill_pad|auto_pad)$/.test(mode);

/** The box that was asked for, with any missing side worked out. Not yet rounded. */
function boxFor(source: Size, { mode, width, height, aspectRatio, ignoreAspectRatio }: SizeRequest): Size {
  // Cloudinary publishes no rule for `ar_` beside both sides. Here it is ignored.
  if (width && height) return { width, height };
  if (!aspectRatio && ignoreAspectRatio) {
    return { width: width ?? source.width, height: height ?? source.height };
  }
  const ratio = aspectRatio ?? source.width / source.height;
  if (width) return { width, height: width / ratio };
  if (height) return { width: height * ratio, height };
  // A ratio alone gives the smallest such box around the picture for padding, else the largest inside it.
  const across = (pads(mode) ? Math.max : Math.min)(source.width, source.height * ratio);
  return { width: across, height: across / ratio };
}

export function frame(source: Size, request: SizeRequest): Framing {
  const { mode, zoom = 1 } = request;
  const exact = boxFor(source, request);
  const box = scaleSize(exact, 1);
  const factors = [exact.width / source.width, exact.height / source.height];
  const [fit, cover] = [Math.min(...factors), Math.max(...factors)];
  const scaledBy = (factor: number): Framing => {
    const scaled = scaleSize(source, factor);
    return { scaled, canvas: scaled };
  };
  const padded = (factor: number): Framing => {
    const scaled = scaleSize(source, factor);
    return { scaled, canvas: combine(Math.max, scaled, box) };
  };
  const cut = (factor: number): Framing => {
    const scaled = scaleSize(source, factor);
    return { scaled, canvas: combine(Math.min, scaled, box) };
  };

  switch (mode) {
    case 'scale':
      return { scaled: box, canvas: box };
    case 'fit':
      return scaledBy(fit);
    case 'limit':
      return scaledBy(Math.min(fit, 1));
    case 'mfit':
      return scaledBy(Math.max(fit, 1));
    case 'pad':
      return padded(fit);
    case 'lpad':
      return padded(Math.min(fit, 1));
    case 'mpad':
      return padded(1);
    case 'crop':
      // With a size, the region is known, and there is nothing for `z_` to do.
      return cut(request.width || request.height ? 1 : zoom);
    case 'lfill':
      return cut(Math.min(cover * Math.max(zoom, 1), 1));
    default: {
      // Zooming out stops where the picture would no longer cover the box.
      const scaled = scaleSize(source, cover * Math.max(zoom, 1));
      return { scaled: combine(Math.max, scaled, box), canvas: box };
    }
  }
}

/** Where `inner` sits in `outer`. An offset moves it inward from the edge that the gravity names. */
export function align(outer: Size, inner: Size, gravity: string, x = 0, y = 0): Point {
  const along = (room: number, start: string, end: string, offset: number): number => {
    if (gravity.includes(start)) return Math.round(offset);
    return Math.round(gravity.includes(end) ? room - offset : Math.floor(room / 2) + offset);
  };
  return {
    left: along(outer.width - inner.width, 'west', 'east', x),
    top: along(outer.height - inner.height, 'north', 'south', y),
  };
}

/** The nearest place at which `inner` lies wholly in `outer`. */
export function keepInside(outer: Size, inner: Size, { left, top }: Point): Point {
  const clamp = (value: number, room: number): number => Math.max(0, Math.min(Math.round(value), room));
  return { left: clamp(left, outer.width - inner.width), top: clamp(top, outer.height - inner.height) };
}

/** The part of `outer` that `inner` covers when put at `place`, if any. */
export function overlap(outer: Size, inner: Size, place: Point): (Size & Point) | undefined {
  const [left, top] = [Math.max(place.left, 0), Math.max(place.top, 0)];
  const width = Math.min(place.left + inner.width, outer.width) - left;
  const height = Math.min(place.top + inner.height, outer.height) - top;
  return width > 0 && height > 0 ? { left, top, width, height } : undefined;
}

/** The box around a picture that is turned by any angle. */
export function turnedSize({ width, height }: Size, degrees: number): Size {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  return { width: whole(width * cos + height * sin), height: whole(width * sin + height * cos) };
}
