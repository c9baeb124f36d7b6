// The page's own links and buttons, in the lightbox.
import { hasModifier, pathUpTo } from '../../dom/event-path.js';
import type { Scope } from '../../dom/scope.js';
import type { Caption } from './caption.js';

/** Whether a link leads this tab somewhere. One to a bare `#` stands for a button. */
const navigates = (link: HTMLAnchorElement): boolean =>
  /^(https?|file):/.test(link.protocol) && !link.matches('[href="#"],[download]');

/**
 * A copy in the caption has none of the page's listeners, so its click goes to the original. A link is followed only
 * once the lightbox has left the history, since an entry cannot be taken back from under the next one.
 */
export function answerLinks(scope: Scope, dialog: HTMLElement, caption: Caption, close: () => unknown): void {
  const onClick = async (click: MouseEvent): Promise<void> => {
    const path = pathUpTo(click, dialog);
    const control = path.find((element) => element.matches('a[href],button'));
    if (!control || click.defaultPrevented) return;
    const link = control.matches('a') ? (control as HTMLAnchorElement) : undefined;
    if (link && (hasModifier(click) || link.target === '_blank')) return;
    const original = caption.originalOf(control);
    const leaves = link && navigates(link);
    if (!original && !leaves) return;
    click.preventDefault();
    click.stopPropagation();
    if (leaves) await close();
    (original ?? path[0]!).dispatchEvent(new MouseEvent('click', click));
  };
  scope.listen(dialog, 'click', onClick, { capture: true });
}
