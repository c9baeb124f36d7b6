import { fragmentClicked, pageOf } from '../../dom/fragment.js';
import type { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import { windowOf } from '../../dom/watchers.js';
import { isRoute, namesView } from '../../model/fragments.js';
import type { Gallery } from './gallery.js';
import { readView, viewFragment } from './view-address.js';
import type { Way } from './page-return.js';

/** Whether Back stays on this page. `location.replace()` changes the fragment and makes no entry. */
function hasEntryBefore({ navigation, location }: Window): boolean {
  const index = navigation?.currentEntry?.index;
  if (index === undefined) return true;
  const before = navigation.entries()[index - 1];
  return !!before?.sameDocument && pageOf(before.url ?? '') === pageOf(location.href);
}

/** Those of all lightboxes. The first that knows an address opens it. */
const listening = new Set<DeepLinks>();

/** `hash`: the address of the current picture, and the addresses that open the lightbox. */
export class DeepLinks {
  /** Whether the address that the page opened with may still name a picture that is yet to arrive. */
  #isOpening = true;

  constructor(
    private readonly gallery: Gallery,
    private readonly show: (index: number, way: Way, cameFrom?: string) => void,
  ) {}

  /** That of the current picture. There is none without `hash`, or where the fragment is a router's. */
  get fragment(): string {
    const { gallery } = this;
    const { host, position } = gallery;
    if (!host.hash || isRoute(windowOf(host).location.hash)) return '';
    const id = gallery.pictureAt(position)?.id ?? '';
    const isAlike = (other: DeepLinks): boolean =>
      other !== this && other.gallery.host.id === host.id && other.gallery.host.hash;
    if (!id && [...listening].some(isAlike))
      warn(host, 'has the same addresses as another element with hash. Give each an id of its own.');
    return viewFragment(id, host.id, gallery.indexAt(position));
  }

  listenIn(scope: Scope): void {
    const window = windowOf(this.gallery.host);
    listening.add(this);
    scope.onEnd(() => listening.delete(this));
    scope.listen(window, 'hashchange', ({ oldURL }) => {
      const index = this.#indexToOpen(window.location.hash);
      if (index < 0) return;
      // Closing must not go back to an entry that names a picture, which would open the lightbox again.
      const isFromPage = hasEntryBefore(window) && !namesView(new URL(oldURL).hash);
      this.show(index, 'link', isFromPage ? oldURL : undefined);
    });
    // Before any router, which leaves a prevented click alone.
    const onClick = (click: MouseEvent): void => {
      const index = click.defaultPrevented ? -1 : this.#indexToOpen(fragmentClicked(click) ?? '');
      if (index < 0 || click.composedPath().some((each) => (each as HTMLAnchorElement).target === '_blank'))
        return;
      click.preventDefault();
      this.show(index, 'link');
    };
    scope.listen(window, 'click', onClick, { capture: true });
  }

  followOpeningAddress(): void {
    if (!this.#isOpening) return;
    const { hash } = windowOf(this.gallery.host).location;
    const index = this.#indexToOpen(hash);
    this.#isOpening = namesView(hash) && this.#indexNamedBy(hash) < 0;
    if (index >= 0) this.show(index, 'address');
  }

  #indexToOpen(fragment: string): number {
    const first = [...listening].find((each) => each.#indexNamedBy(fragment) >= 0);
    return first === this ? this.#indexNamedBy(fragment) : -1;
  }

  #indexNamedBy(fragment: string): number {
    const { gallery } = this;
    const named = gallery.host.hash ? readView(fragment, gallery.host.id) : undefined;
    if (named === undefined) return -1;
    gallery.refresh();
    if (typeof named === 'string') return gallery.indexOfId(named);
    return gallery.count && named <= gallery.indexAt(gallery.count - 1) ? named : -1;
  }
}
