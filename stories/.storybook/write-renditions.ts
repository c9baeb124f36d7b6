import type { Plugin } from 'vite';
import { renditionSize, WIDTHS } from '../../dist/cloudinary/ladder.js';
import { renditionUrl } from '../../dist/cloudinary/rendition.js';
import { createImageOrigin } from '../../origin/dist/index.js';
import { BASE, MAX_SLIDER_WIDTH, SIZED_PHOTOS, sepiaLoader, TRANSFORMATIONS } from '../support/renditions.ts';

const MAX_DENSITY = 3;

const addressesAt = (size: { width: number; height?: number }): string[] => [
  ...SIZED_PHOTOS.map((src) => renditionUrl(src, { base: BASE, ...size })!),
  ...SIZED_PHOTOS.map((src) => sepiaLoader({ src, ...size })),
  ...TRANSFORMATIONS.map((transformation) =>
    renditionUrl(SIZED_PHOTOS[0], { base: BASE, transformation, ...size })!,
  ),
];

/** A static build has no origin, so every size that its stories can ask for is made ahead, as a file. */
export const writeRenditions = (root: string): Plugin => ({
  name: 'write-renditions',
  apply: 'build',
  async generateBundle() {
    const origin = createImageOrigin({ root, base: `/${BASE}`, cacheBytes: 0 });
    const widths = WIDTHS.filter((width) => width <= MAX_SLIDER_WIDTH * MAX_DENSITY);
    const addresses = widths.flatMap((width) => addressesAt(renditionSize(width, (width * 9) / 16)));
    await Promise.all(
      addresses.map(async (address) => {
        const response = await origin(new Request(`http://127.0.0.1/${address}`));
        if (!response.ok) this.error(`${address}: ${await response.text()}`);
        const source = new Uint8Array(await response.arrayBuffer());
        this.emitFile({ type: 'asset', fileName: decodeURIComponent(address), source });
      }),
    );
  },
});
