// What the image service stories ask for. The static build makes exactly these ahead of time.

/** Relative, so that a build works under any path. */
export const BASE = 'media';

/** In CSS pixels. It bounds the sizes to make. */
export const MAX_SLIDER_WIDTH = 640;

export const SIZED_PHOTOS = ['autumn-ridge.jpg', 'fig-bowl.jpg', 'dogs-window.jpg'] as const;

export const TRANSFORMATIONS = ['e_grayscale', 'a_hflip', 'e_pixelate'];

export const sepiaLoader = ({
  src,
  width,
  height,
}: {
  src: string;
  width: number;
  height?: number;
}): string => `${BASE}/image/upload/c_fill,w_${width},h_${height}/e_sepia/${src}`;
