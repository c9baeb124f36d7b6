import { renditionSize } from '../cloudinary/ladder.js';
import { renditionUrl } from '../cloudinary/rendition.js';
import type { ImageSettings } from './presence.js';
import { warn } from './warn.js';

type Overrides = Partial<Pick<ImageSettings, 'transformation' | 'crop' | 'gravity' | 'quality'>>;

/**
 * The address of `src` for a box of device pixels, through the slider's `loader` or `image-base`.
 * Gives `undefined` when neither can size it.
 */
export function sizedSource(
  slide: Element & Overrides,
  settings: ImageSettings,
  src: string,
  box: { width: number; height: number; contain?: boolean },
): string | undefined {
  const { width, height = width } = renditionSize(box.width, box.height);
  const { loader, imageBase: base } = settings;
  if (loader) {
    try {
      const address: unknown = loader({ src, width, height });
      return address ? String(address) : undefined;
    } catch (error) {
      warn(slide, `the slider's loader failed for "${src}": ${String(error)}`);
      return undefined;
    }
  }
  if (!base) return undefined;
  const choose = (name: keyof Overrides): string => slide[name] || settings[name];
  return renditionUrl(src, {
    base,
    width,
    height,
    transformation: choose('transformation'),
    crop: box.contain ? 'limit' : choose('crop'),
    gravity: choose('gravity'),
    quality: choose('quality'),
  });
}
