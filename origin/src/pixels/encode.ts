import type { Sharp } from 'sharp';
import { isAnimated, type Encoding } from '../plan/delivery.js';
import { area } from '../plan/geometry.js';
import { sharp } from '../sharp.js';
import type { Header } from '../store/catalog.js';
import { WHITE } from './color.js';
import { settle, type Picture } from './picture.js';

/** At sharp's usual effort, AVIF takes ten times as long to save a few percent. */
const AVIF_EFFORT = 1;

async function allFrames(picture: Picture): Promise<Sharp> {
  const { width, height, frames } = picture;
  const bytes = area(picture) * 4;
  const strip = Buffer.allocUnsafe(bytes * frames);
  for (let frame = 0; frame < frames; frame++) {
    const pixels = await (await picture.pipeline(frame)).ensureAlpha().raw().toBuffer();
    strip.fill(pixels, frame * bytes, (frame + 1) * bytes);
  }
  const raw = { width, height: height * frames, pageHeight: height, channels: 4 } as const;
  return sharp(strip, { raw, animated: true, limitInputPixels: false });
}

/** Makes the picture. sharp writes no metadata unless asked, so location and the rest are gone. */
export async function encode(picture: Picture, encoding: Encoding, source: Header): Promise<Buffer> {
  const { format, quality, chromaSubsampling, progressive } = encoding;
  const animated = isAnimated(picture, encoding);
  const timing = animated ? { delay: source.delay, loop: source.loop } : {};
  let image = await (animated ? allFrames(picture) : picture.pipeline(0));
  // Blending adds an alpha channel even where everything is opaque.
  if (!picture.hasAlpha) image = image.removeAlpha();
  else if (format === 'jpeg') image = (await settle(image))().flatten({ background: WHITE });

  switch (format) {
    case 'jpeg':
      return image.jpeg({ quality, chromaSubsampling, progressive }).toBuffer();
    case 'webp':
      return image.webp({ quality, lossless: quality === 100, ...timing }).toBuffer();
    case 'avif':
      return image.avif({ quality, chromaSubsampling, effort: AVIF_EFFORT }).toBuffer();
    case 'gif':
      return image.gif({ progressive, ...timing }).toBuffer();
    case 'png':
      return image.png({ progressive }).toBuffer();
  }
}
