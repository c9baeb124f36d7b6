import { create } from '../../dom/create.js';
import { pageOf } from '../../dom/fragment.js';
import { animate, animationsOf, windowOf } from '../../dom/platform.js';
import type { LightboxHost } from './gallery.js';
import type { Stage } from './stage.js';

const NOTICE_MS = 2500;

function say(text: string, notice: HTMLElement): void {
  notice.textContent = text;
  for (const fade of animationsOf(notice)) fade.cancel();
  const fade = animate(notice, { opacity: [0, 1, 1, 0], offset: [0, 0.05, 0.9] }, NOTICE_MS);
  fade.onfinish = () => notice.replaceChildren();
}

export function canShare(host: LightboxHost): boolean {
  const { share, clipboard } = windowOf(host).navigator;
  return !!(share ?? clipboard);
}

/** Gives a picture's address to the share sheet, or else copies it and says so in `notice`. */
export function share(
  host: LightboxHost,
  { picture, file }: Stage,
  fragment: string,
  notice: HTMLElement,
): void {
  const { navigator, location } = windowOf(host);
  // Without `hash`, no address of the page leads to this picture. A drawing has none of its own either.
  const ofFile = picture.drawing ? location.href : create('a', { href: file }).href;
  const url = fragment ? pageOf(location.href) + fragment : ofFile;
  const shared = navigator.share
    ? navigator.share({ title: picture.alt || host.ownerDocument.title, url })
    : navigator.clipboard.writeText(url).then(() => say(host.labelCopied, notice));
  // It is refused when the visitor thinks better of it.
  shared.catch(() => {});
}
