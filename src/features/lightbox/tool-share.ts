import { create } from '../../dom/create.js';
import { pageOf } from '../../dom/fragment.js';
import { animate, windowOf } from '../../dom/platform.js';
import { type MakeTool, toolButton } from './tool.js';

const NOTICE_MS = 2500;

export const share: MakeTool = ({ host, reel, fragment }) => {
  const { navigator, location } = windowOf(host);
  if (!navigator.share && !navigator.clipboard) return undefined;
  const panel = create('p', { className: 'notice', role: 'status' });
  let notice: Animation | undefined;
  const sayCopied = (): void => {
    panel.textContent = host.labelCopied;
    notice?.cancel();
    notice = animate(panel, { opacity: [0, 1, 1, 0], offset: [0, 0.05, 0.9] }, NOTICE_MS);
    notice.onfinish = () => panel.replaceChildren();
  };
  const button = toolButton('share', () => {
    const { picture, file } = reel.stage!;
    // Without `hash`, no address of the page leads to this picture. A drawing has none of its own either.
    const ofFile = picture.drawing ? location.href : create('a', { href: file }).href;
    const url = fragment() ? pageOf(location.href) + fragment() : ofFile;
    const shared = navigator.share
      ? navigator.share({ title: picture.alt || host.ownerDocument.title, url })
      : navigator.clipboard.writeText(url).then(sayCopied);
    // It is refused when the visitor thinks better of it.
    shared.catch(() => {});
  });
  const update = (): void => {
    button.ariaLabel = host.labelShare;
    button.ariaDisabled = `${!reel.stage}`;
  };
  return { buttons: [button], panel, update };
};
