import { Feature, type Slider } from '../../core/feature.js';
import { elementNamed, fragmentClicked, pageOf } from '../../dom/fragment.js';
import { slideElementsOf } from '../../dom/slides.js';
import { windowOf } from '../../dom/watchers.js';
import type { ChangeCause } from '../../model/events.js';
import { isRoute, namesView, VIEW_PREFIX } from '../../model/fragments.js';
import { relaying } from './sync.js';

/** Writes the current slide's `id` to the address, with no history entry and no scroll. */
export class Hash extends Feature {
  static override applies = ({ host }: Slider): boolean => host.hash;

  #written = '';
  /** The address at which the slider was covered. What covers it has the fragment meanwhile. */
  #coveredAt?: string;
  #isBehind = false;
  /** The last click on a link within the page. */
  #click?: Event;

  override start(): void {
    const { host } = this;
    const noteClick = (click: MouseEvent): unknown =>
      (this.#click = fragmentClicked(click) ? click : undefined);
    // Not on the window, where the click that wakes a sleeping slider has been already.
    this.listen(host.ownerDocument, 'click', noteClick, { capture: true });
  }

  override covered(isCovered: boolean): void {
    const { href } = windowOf(this.host).location;
    const isSamePage = href === this.#coveredAt;
    this.#coveredAt = isCovered ? (href.includes(VIEW_PREFIX) ? pageOf(href) : href) : undefined;
    if (this.#isBehind && isSamePage) this.#write();
  }

  /** The page may have opened at a slide's address. */
  override drawn(): void {
    this.#written ||= this.#id;
  }

  override moved(cause: ChangeCause): void {
    if (!this.host.hasUpdated || /autoplay|slides/.test(relaying[0]?.cause ?? cause)) return;
    const click = this.#click;
    const leader = relaying[0]?.leader ?? this.slider;
    const target = elementNamed(leader.host, windowOf(this.host).location.hash);
    if (click?.eventPhase) {
      // The link is about to write the address, and makes no history entry if it finds it written.
      setTimeout(() => click.defaultPrevented && this.#write());
    } else if (leader.navigation.indexContaining(target) !== leader.navigation.view.index) {
      return this.#write();
    }
    this.#written = this.#id;
  }

  #write(): void {
    const { history, location } = windowOf(this.host);
    this.#isBehind = !!this.#coveredAt || namesView(location.hash);
    if (this.#isBehind || isRoute(location.hash)) return;
    const address = new URL(location.href);
    const id = this.#id;
    // A fragment that is not a slide's belongs to the page.
    if (!id && address.hash !== `#${encodeURIComponent(this.#written)}`) return;
    this.#written = id;
    address.hash = encodeURIComponent(id);
    try {
      history.replaceState(history.state, '', address);
    } catch {
      // Refused in a sandbox, and by Safari after a hundred in ten seconds.
    }
  }

  get #id(): string {
    const { current } = this.slider.navigation;
    return current ? current.id || (slideElementsOf(current)[0]?.id ?? '') : '';
  }
}
