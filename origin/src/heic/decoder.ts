import type { Program } from '../thread.js';

/** The part of libheif-js that is used. */
interface HeifImage {
  is_primary(): boolean;
  get_width(): number;
  get_height(): number;
  display(target: { data: Uint8Array }, done: (result: object | null) => void): void;
}

export interface HeicTask {
  bytes: Uint8Array;
  /** Bytes to leave free in front of the pixels. */
  headroom: number;
  hasAlpha: boolean;
}

export interface HeicPixels {
  width: number;
  height: number;
  /** The headroom, then RGB or RGBA. */
  buffer: ArrayBuffer;
}

/** Decodes the primary picture, with the turns and flips that the file asks for. `path` is that of libheif-js. */
export const heicDecoder: Program<string, HeicTask, HeicPixels> = async (load, path) => {
  const libheif = load(path) as { HeifDecoder: new () => { decode(bytes: Uint8Array): HeifImage[] } };
  return async ({ bytes, headroom, hasAlpha }) => {
    const images = new libheif.HeifDecoder().decode(bytes);
    const image = images.find((each) => each.is_primary()) ?? images[0];
    if (!image) throw new Error('the HEIC file holds no picture');
    const [width, height] = [image.get_width(), image.get_height()];
    const buffer = new ArrayBuffer(headroom + width * height * 4);
    const data = new Uint8Array(buffer, headroom);
    const decoded = await new Promise((done) => image.display({ data }, done));
    if (!decoded) throw new Error('the HEIC picture is damaged or cut short');
    // The library always gives RGBA.
    for (let from = 0, to = 0; !hasAlpha && from < data.length; from++)
      if (from % 4 < 3) data[to++] = data[from]!;
    return { width, height, buffer };
  };
};
