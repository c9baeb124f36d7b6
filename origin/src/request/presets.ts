import { checkChain } from '../../../src/cloudinary/check.js';
import { parseChain } from '../../../src/cloudinary/component.js';
import { imageUrl } from '../../../src/cloudinary/image-url.js';
import { ASPECT_RATIOS, WIDTHS, renditionSize } from '../../../src/cloudinary/ladder.js';
import { renditionUrl } from '../../../src/cloudinary/rendition.js';
import { invalidOption } from '../option-checks.js';
import type { SliderPreset } from '../options.js';
import { parseRoute } from './route.js';

const LADDER = WIDTHS.flatMap((width) => [
  renditionSize(width),
  ...ASPECT_RATIOS.map((ratio) => renditionSize(width, width / ratio)),
]);

const chainOf = (url: string): string => parseRoute(url, '').chain;

/** Asks the slider's own code, so that the two cannot drift apart. */
function sliderChains({ transformation, crop, gravity, quality }: SliderPreset): string[] {
  // Whatever its attributes, a slider fills thumbnails, and only shrinks under `--slider-fit: contain`.
  const looks = [...new Set([crop ?? 'fill', 'fill', 'limit'])].flatMap((mode) =>
    [...new Set([gravity, undefined])].map((focus) => ({ crop: mode, gravity: focus })),
  );
  const shared = { base: '', transformation, quality: String(quality ?? 'auto') };
  return looks.flatMap((look) =>
    LADDER.map((size) => chainOf(renditionUrl('id', { ...shared, ...look, ...size })!)),
  );
}

function presetChains(preset: string | SliderPreset): string[] {
  const slider = typeof preset === 'string' ? { transformation: preset } : preset;
  const [problem] = checkChain(parseChain(slider.transformation ?? ''));
  if (problem) throw invalidOption('presets', problem.message);
  const exact =
    typeof preset === 'string' ? [chainOf(imageUrl('id', { base: '', transformation: preset }))] : [];
  return [...exact, ...sliderChains(slider)];
}

/** Every chain that is served without a signature. */
export const allowedChains = (presets: readonly (string | SliderPreset)[]): ReadonlySet<string> =>
  new Set([{}, ...presets].flatMap(presetChains));
