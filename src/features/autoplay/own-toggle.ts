import { afterLoad } from '../../dom/after-load.js';
import { warn } from '../../dom/warn.js';

const TOGGLES = 'slider-button[action*=toggle i],[commandfor]:is([command*=toggle i],[command*=pause i])';

const checked = new WeakSet<Element>();

function hasToggle(host: Element): boolean {
  return [...(host.getRootNode() as ParentNode).querySelectorAll(TOGGLES)].some((button) => {
    const ids = button.getAttribute('for') ?? button.getAttribute('commandfor');
    return ids ? ids.split(/[\s,]+/).includes(host.id) : host.contains(button);
  });
}

/** Visitors must be able to stop what moves by itself. The page's button may come later in its markup. */
export async function warnOfNoToggle(host: Element): Promise<void> {
  if (checked.has(host)) return;
  checked.add(host);
  await afterLoad();
  if (host.isConnected && !hasToggle(host))
    warn(host, 'no-play-button leaves no way to pause. Add a <slider-button action="toggle"> for it.');
}
