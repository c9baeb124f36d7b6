import { hasModifier, isOnControl } from '../../dom/event-path.js';
import { DEFERRED_ADDRESSES } from '../../dom/lazy-loaders.js';
import type { LightboxCall, LightboxDriver, SetIndex } from '../page-lightbox/api.js';
import { animate } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher, windowOf } from '../../dom/watchers.js';
import { updateWording } from '../../dom/wording.js';
import { Lightbox } from './lightbox.js';
import { PageButton } from './page-button.js';
import { PageGallery } from './page-gallery.js';
import { holdersAt, type PageHost, pictureOn, regionOf } from './page-pictures.js';
import type { Picture } from './picture.js';
import { isOn } from './slide-picture.js';

/** Whatever may bring a picture, or take one away. */
const CHANGES = {
  childList: true,
  subtree: true,
  attributeFilter: [
    'src',
    'srcset',
    'alt',
    'href',
    'hidden',
    'class',
    'open',
    'data-full',
    'data-no-lightbox',
    ...DEFERRED_ADDRESSES,
  ],
};

/** Does the work of `<slider-lightbox>`. */
export class PageLightbox extends Scope implements LightboxDriver {
  readonly nodes: Node[];
  readonly #button: PageButton;
  readonly #gallery: PageGallery;
  readonly #lightbox: Lightbox;
  /** Lasts as long as the same element holds the pictures. */
  readonly #watch = new Scope();
  #region?: HTMLElement | null;
  #cursor?: Animation;

  constructor(
    private readonly host: PageHost,
    setIndex: SetIndex,
  ) {
    super();
    this.#button = new PageButton(host, (holder) => this.#showAt(holder));
    this.#gallery = new PageGallery(host, setIndex, this.#button);
    this.#lightbox = new Lightbox(this.#gallery, {
      willOpen: () => {
        this.#button.willOpen();
        updateWording(host);
        if (!regionOf(host) && !host.items) warn(host, `has for="${host.for}", but no element has that id.`);
      },
      hasClosed: () => {
        this.#gallery.keepsCurrent = false;
        host.requestUpdate();
      },
    });
    this.nodes = [this.#button.element, this.#lightbox.holder];
  }

  start(): void {
    this.#lightbox.start();
    this.onEnd(() => {
      this.#lightbox.end();
      this.#watch.end();
      this.#region = undefined;
    });
  }

  take(call: LightboxCall): void {
    if (call) this.#gallery.forget();
    this.#lightbox.take(call);
    this.host.requestUpdate();
  }

  follow(): void {
    this.#watchRegion();
    if (!this.#lightbox.isOpen) this.#button.update();
    this.#lightbox.follow();
    this.#gallery.keepsCurrent = this.#lightbox.isOpen;
  }

  #watchRegion(): void {
    const { host } = this;
    const region = regionOf(host);
    if (region === this.#region) return;
    this.#region = region;
    const watch = this.#watch;
    const window = windowOf(host);
    watch.end();
    this.#gallery.forget();
    let frame = 0;
    const redraw = (): void => {
      this.#gallery.forget();
      window.cancelAnimationFrame(frame);
      frame = window.requestAnimationFrame(() => host.requestUpdate());
    };
    const observer = new MutationObserver(redraw);
    watch.onEnd(() => observer.disconnect());
    // The element that `for` names may come later, or be replaced.
    if (host.for) observer.observe(host.getRootNode(), { childList: true, subtree: true });
    if (!region) return;
    observer.observe(region, CHANGES);
    const sizes = new SizeWatcher(host, redraw);
    sizes.watch([region]);
    watch.listen(region, 'click', (event) => this.#click(event));
    watch.listen(region, ['pointerover', 'pointerout'], (event) => this.#point(event));
    watch.onEnd(() => {
      sizes.stop();
      this.#cursor?.cancel();
    });
  }

  #pictureAt(event: MouseEvent): Picture | undefined {
    const { host } = this;
    const target = event.target as Element;
    // The events of the dialog are the host's own.
    if (host.items || target === host) return undefined;
    const link = target.closest('a');
    const { x, y } = event;
    // The target's `::after` may lie over a picture.
    const under = target.firstElementChild
      ? ((host.getRootNode() as Partial<Document>).elementsFromPoint?.(x, y) ?? [])
      : [];
    for (const holder of [target, ...under].flatMap((element) => holdersAt(host, element))) {
      const isNear = holder.contains(target) || (link ?? target).contains(holder);
      const picture = isNear && !holder.matches('video[controls]') ? pictureOn(host, holder) : undefined;
      if (picture && (holder.contains(target) || isOn(picture, event))) return picture;
    }
    return undefined;
  }

  #click(event: MouseEvent): void {
    const picture = event.defaultPrevented ? undefined : this.#pictureAt(event);
    if (!picture || (picture.link ? hasModifier(event) : isOnControl(event, this.#region!))) return;
    event.preventDefault();
    this.#showAt(picture.holder);
  }

  /** An animation gives the picture a cursor, and writes nothing to it. */
  #point(event: PointerEvent): void {
    const target = event.target as Element;
    const isOver =
      event.type === 'pointerover' && event.pointerType === 'mouse' && target.matches('img,svg,svg *');
    this.#cursor?.cancel();
    const picture = isOver && this.#pictureAt(event);
    if (picture && !picture.link) this.#cursor = animate(target, { cursor: 'zoom-in' }, { fill: 'forwards' });
  }

  #showAt(holder: HTMLElement): void {
    this.#gallery.forget();
    this.#gallery.refresh();
    this.#lightbox.show(this.#gallery.positionOf(holder), 'picture');
    this.host.requestUpdate();
  }
}
