import { textOf } from '../../dom/attributes.js';
import { create } from '../../dom/create.js';
import { emit } from '../../dom/emit.js';
import type { LightboxCall } from '../../dom/lightbox-seam.js';
import { isDisplayed } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { warn, warnUnreadable } from '../../dom/warn.js';
import { windowOf } from '../../dom/watchers.js';
import { wholeNumber } from '../../model/values.js';
import { DeepLinks } from './deep-links.js';
import { LightboxDialog } from './dialog.js';
import type { Gallery } from './gallery.js';
import { HistoryEntry } from './history-entry.js';
import { lockScrolling } from './scroll-lock.js';
import { type Way, WayBack } from './way-back.js';

export interface LightboxHooks {
  willOpen?(): void;
  /** Also follows a `willOpen` after which nothing could be shown. */
  hasClosed?(): void;
}

interface Opening {
  dialog: LightboxDialog;
  entry: HistoryEntry;
  wayBack: WayBack;
  closing?: boolean;
}

/** Decides when the lightbox of a gallery opens and closes, and leaves the page as it was. */
export class Lightbox extends Scope {
  /** Goes into the host's shadow root. */
  readonly holder = create('div', { className: 'lightbox-holder' });
  readonly #links: DeepLinks;
  #open?: Opening;

  constructor(
    private readonly gallery: Gallery,
    private readonly hooks: LightboxHooks = {},
  ) {
    super();
    this.#links = new DeepLinks(gallery, (index, way, cameFrom) => this.show(index, way, cameFrom));
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  start(): void {
    HistoryEntry.clearAfterReload(windowOf(this.gallery.host));
    this.#links.listenIn(this);
    this.onEnd(() => this.#finish());
  }

  take(call: LightboxCall): void {
    if (!call) return this.#close();
    const { host } = this.gallery;
    const text = textOf(call[0] ?? '');
    const index = text ? wholeNumber.read(text) : host.index;
    if (index === undefined) warnUnreadable(host, 'openLightbox index', text, wholeNumber.accepts);
    else this.show(index, 'call');
  }

  /** Catches up with the gallery, which may have other pictures or another current one. */
  follow(): void {
    this.#links.followOpeningAddress();
    const open = this.#open;
    if (!open || open.closing) return;
    open.dialog.reel.follow();
    if (this.gallery.count) open.entry.note(this.#links.fragment);
    else this.#close();
  }

  /** `cameFrom` is the address before this one, where the browser has made an entry for the lightbox. */
  show(index: number, way: Way, cameFrom?: string): void {
    const { gallery } = this;
    const { host } = gallery;
    if (this.#open?.closing) this.#finish();
    if (!this.#open) this.hooks.willOpen?.();
    gallery.refresh();
    const obstacle = this.#isDisplayed() ? !gallery.count && 'it has no picture' : 'it is not displayed';
    if (obstacle) warn(host, `cannot open its lightbox: ${obstacle}.`);
    else gallery.goTo(index);
    if (this.#open) return;
    // A listener may have removed the element.
    if (obstacle || !host.isConnected) return this.hooks.hasClosed?.();

    const close = (): void => this.#close();
    const dialog = new LightboxDialog(gallery, {
      close,
      isAsked: way !== 'address',
      fragment: () => this.#links.fragment,
    });
    const entry = new HistoryEntry(windowOf(host), close, cameFrom ? { address: cameFrom } : undefined);
    this.#open = { dialog, entry, wayBack: new WayBack(gallery, way) };
    dialog.onEnd(lockScrolling(host));
    dialog.listen(dialog.element, 'cancel', (event) => {
      // A file field among the page's actions has a `cancel` too.
      if (event.target !== dialog.element) return;
      event.preventDefault();
      close();
    });
    // A browser closes it regardless when it is asked twice.
    dialog.listen(dialog.element, 'close', () => this.#finish());
    this.holder.append(dialog.element);
    dialog.open();
    entry.note(this.#links.fragment);
    emit(host, 'slider-lightbox', { open: true, index: host.index });
  }

  /** The host itself may have no box, as with `display: contents`. */
  #isDisplayed(): boolean {
    const probe = this.holder.appendChild(create('div'));
    const hasBox = isDisplayed(probe);
    probe.remove();
    return hasBox;
  }

  #close(): void {
    const open = this.#open;
    if (!open || open.closing) return;
    open.closing = true;
    open.entry.leave();
    const finish = (): unknown => this.#open === open && this.#finish();
    // The host may not have drawn its last move yet.
    this.gallery.host.updateComplete
      .then(() => open.dialog.leaveFullScreen())
      .then(() => {
        if (this.#open !== open) return;
        open.wayBack.reveal();
        open.dialog.fade(true).finished.then(finish, finish);
      });
  }

  #finish(): void {
    const { host } = this.gallery;
    const { dialog, entry, wayBack, closing } = this.#open ?? {};
    if (!dialog) return;
    this.#open = undefined;
    if (!closing) entry!.leave();
    dialog.end();
    dialog.element.remove();
    this.hooks.hasClosed?.();
    if (host.isConnected) wayBack!.focus();
    emit(host, 'slider-lightbox', { open: false, index: host.index });
  }
}
