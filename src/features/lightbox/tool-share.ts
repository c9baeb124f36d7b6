import { create } from '../../dom/create.js';
import { pageOf } from '../../dom/fragment.js';
import { windowOf } from '../../dom/watchers.js';
import { type MakeTool, toolButton } from './tool.js';

export const share: MakeTool = ({ host, reel, fragment }) => {
  const { navigator, location } = windowOf(host);
  if (!navigator.share) return undefined;
  const button = toolButton('share', () => {
    const { picture, file } = reel.stage!;
    // Without `hash`, no address of the page leads to this picture.
    const url = fragment() ? pageOf(location.href) + fragment() : create('a', { href: file }).href;
    // It is refused when the visitor thinks better of it.
    navigator.share({ title: picture.alt || host.ownerDocument.title, url }).catch(() => {});
  });
  const update = (): void => {
    button.ariaLabel = host.labelShare;
    button.ariaDisabled = `${!reel.stage}`;
  };
  return { buttons: [button], update };
};
