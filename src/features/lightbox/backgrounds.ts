// What lies behind a picture, and what stands in for one that has not arrived.
import { hostOf } from '../../dom/event-path.js';
import { supports } from '../../dom/platform.js';
import type { Picture } from './picture.js';

/** A JPEG has no clear pixels, and a light ground might show as a line at its edge. */
const OPAQUE_FILE = /^[^?#]*\.jpe?g([?#]|$)/i;
const LOOKS_LIKE_ADDRESS = /[./]/;
const BLUR_BOX = { width: 32, height: 24 };

const urlOf = (address: string): string => `url(${JSON.stringify(address)})`;

/** A gradient or a photo that fills its box is a ground. A pattern or an ornament would be blown up. */
function backgroundImageOf({ backgroundImage, backgroundSize }: CSSStyleDeclaration): string[] {
  const fills =
    backgroundSize === 'cover' || (!backgroundImage.includes('url(') && !/\d/.test(backgroundSize));
  return fills && backgroundImage && backgroundImage !== 'none' ? [backgroundImage] : [];
}

/** The styles that keep a drawing with clear parts on the colours that are behind it on the page. */
export function backgroundOf({ holder, source }: Picture, host: Element): Partial<CSSStyleDeclaration> {
  // A dark theme often inverts its drawings, and the filter would invert their ground too.
  const { filter } = getComputedStyle(holder);
  if (/invert\((1|0\.[5-9])/.test(filter)) return { filter, background: '#fff' };
  if (OPAQUE_FILE.test(source)) return {};
  const start = holder.isConnected ? holder : host;
  const layers = [];
  for (let at: Element | undefined = start; at; at = at.parentElement ?? hostOf(at.getRootNode())) {
    const style = getComputedStyle(at);
    const colour = style.backgroundColor;
    layers.push(...backgroundImageOf(style));
    if (colour && colour !== 'rgba(0, 0, 0, 0)') layers.push(`linear-gradient(${colour} 0 0)`);
  }
  // The page's own canvas is light, unless its root says otherwise.
  const scheme = getComputedStyle(start.ownerDocument.documentElement).colorScheme;
  return {
    background: [...layers, 'Canvas'].join(),
    backgroundSize: 'cover',
    colorScheme: scheme === 'normal' ? 'light' : scheme,
  };
}

/** A background from the picture's `placeholder` or `thumbnail`, or none. */
export function placeholderOf({ holder, smallAt, isSized }: Picture): string {
  const placeholder = holder.getAttribute('placeholder') ?? '';
  if (placeholder && supports('color', placeholder)) return placeholder;
  const blur = isSized && placeholder.toLowerCase() === 'blur' && smallAt(BLUR_BOX);
  const address = LOOKS_LIKE_ADDRESS.test(placeholder)
    ? placeholder
    : blur || holder.getAttribute('thumbnail');
  return address ? `${urlOf(address)} center / cover` : '';
}

/** Width over height as the page's own video or the markup gives it, or 0. */
export function declaredShapeOf({ holder }: Picture): number {
  const { videoWidth, videoHeight } = holder as HTMLVideoElement;
  const written = Number(holder.getAttribute('width')) / (Number(holder.getAttribute('height')) || Infinity);
  return videoWidth / videoHeight || written || 0;
}
