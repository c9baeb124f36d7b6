import { keepFromLinks } from '../../dom/event-path.js';
import { windowOf } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';

/** Acts on a click as a native button would: after the page's listeners, and only if none has cancelled it. */
export function activateAfter(click: MouseEvent, act: () => void): void {
  const wasCancelled = click.defaultPrevented;
  keepFromLinks(click);
  if (wasCancelled) return;
  // A click that is kept from a link reaches no more of the page.
  if (click.defaultPrevented) return act();
  const wait = new Scope();
  const finish = (): void => {
    wait.end();
    if (!click.defaultPrevented) act();
  };
  wait.listen(windowOf(click.currentTarget as Element), 'click', (event) => event === click && finish());
  // A listener may stop the click on its way to the window.
  const timer = setTimeout(finish);
  wait.onEnd(() => clearTimeout(timer));
}
