import { Feature } from '../../core/feature.js';
import { MAX_FULLY_FRAMED } from '../../core/frames.js';
import { elementNamed, fragmentClicked } from '../../dom/fragment.js';
import { isDisplayed, scrollIntoView } from '../../dom/platform.js';
import { windowOf } from '../../dom/watchers.js';
import type { ChangeCause } from '../../model/events.js';
import { VIEW_PREFIX } from '../../model/fragments.js';

/** Whether the browser found nothing to scroll to as the page opened, and the visitor has not scrolled since. */
const wasPassedOver = (host: Element, index: number): boolean =>
  index >= MAX_FULLY_FRAMED && !windowOf(host).scrollY;

/** Brings a slide into view when a link or the page's address names it, or something in it. */
export class Links extends Feature {
  /** Whether the address that the page opened with may still name a slide that is yet to arrive. */
  #opening = true;

  override start(): void {
    const window = windowOf(this.host);
    // An enlarged picture gives back the fragment from before it, and the visitor has moved on since.
    this.listen(
      window,
      'hashchange',
      ({ oldURL }) => oldURL.includes(VIEW_PREFIX) || this.#show(window.location.hash, 'api'),
    );
    // A second click on the same link changes no address, and nor does one that a router has handled.
    this.listen(window, 'click', (event) => {
      const hash = fragmentClicked(event);
      if (hash) this.#show(hash, 'pagination');
    });
  }

  /** Called for each move, after which the opening address has had its say. */
  override moved(cause: ChangeCause): void {
    if (cause !== 'slides' && this.host.hasUpdated) this.#opening = false;
  }

  override willDraw(): void {
    if (this.#opening && this.#show(windowOf(this.host).location.hash, 'api', false)) this.#opening = false;
  }

  #show(hash: string, cause: ChangeCause, animate = true): boolean {
    const { host } = this;
    const target = elementNamed(host, hash);
    if (!target) return false;
    const index = this.slider.navigation.indexContaining(target);
    if (index < 0) return false;
    // The browser cannot scroll to a slide that has no frame.
    if (host.hasUpdated ? !isDisplayed(target) : wasPassedOver(host, index))
      scrollIntoView(host, { block: 'nearest' });
    this.slider.navigation.goToSlide(index, cause, { animate });
    return true;
  }
}
