import { hasModifier, pathUpTo } from '../../dom/event-path.js';
import type { Scope } from '../../dom/scope.js';
import { windowOf } from '../../dom/watchers.js';
import { readView, viewFragment } from '../../model/view-address.js';
import { namesView } from '../../model/view-prefix.js';
import type { Gallery } from './gallery.js';
import type { Way } from './way-back.js';

const pageOf = (address: string): string | undefined => address.split('#')[0];

/** Whether Back stays on this page. `location.replace()` changes the fragment and makes no entry. */
function hasEntryBefore({ navigation, location }: Window): boolean {
  const index = navigation?.currentEntry?.index;
  if (index === undefined) return true;
  const before = navigation.entries()[index - 1];
  return !!before?.sameDocument && pageOf(before.url ?? '') === pageOf(location.href);
}

/** `hash`: the address of the current picture, and the addresses that open the lightbox. */
export class DeepLinks {
  /** Whether the address that the page opened with may still name a picture that is yet to arrive. */
  #isOpening = true;

  constructor(
    private readonly gallery: Gallery,
    private readonly show: (index: number, way: Way, cameFrom?: string) => void,
  ) {}

  /** That of the current picture, or none without `hash`. */
  get fragment(): string {
    const { gallery } = this;
    const { host, position } = gallery;
    return host.hash
      ? viewFragment(gallery.pictureAt(position)?.id ?? '', host.id, gallery.indexAt(position))
      : '';
  }

  listenIn(scope: Scope): void {
    const window = windowOf(this.gallery.host);
    scope.listen(window, 'hashchange', ({ oldURL }) => {
      const index = this.#indexNamedBy(window.location.hash);
      if (index < 0) return;
      // Closing must not go back to an entry that names a picture, which would open the lightbox again.
      const isFromPage = hasEntryBefore(window) && !namesView(new URL(oldURL).hash);
      this.show(index, 'link', isFromPage ? oldURL : undefined);
    });
    // The lightbox makes the entry itself, so that a router hears of neither the link nor the return.
    scope.listen(window.document, 'click', (event) => {
      const link = pathUpTo(event).find((element): element is HTMLAnchorElement =>
        element.matches('a[href]'),
      );
      const isLocal =
        link?.hash && pageOf(link.href) === pageOf(window.location.href) && link.target !== '_blank';
      const index =
        isLocal && !event.defaultPrevented && !hasModifier(event) ? this.#indexNamedBy(link.hash) : -1;
      if (index < 0) return;
      event.preventDefault();
      this.show(index, 'link');
    });
  }

  followOpeningAddress(): void {
    if (!this.#isOpening) return;
    const { hash } = windowOf(this.gallery.host).location;
    const index = this.#indexNamedBy(hash);
    this.#isOpening = namesView(hash) && index < 0;
    if (index >= 0) this.show(index, 'address');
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
