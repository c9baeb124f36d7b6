import { textOf } from '../../dom/attributes.js';
import { create } from '../../dom/create.js';
import { emit } from '../../dom/emit.js';
import type { LightboxCall } from '../page-lightbox/api.js';
import { isDisplayed } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { warn, warnUnreadable } from '../../dom/warn.js';
import { windowOf } from '../../dom/watchers.js';
import { namesView } from '../../model/fragments.js';
import { wholeNumber } from '../../model/values.js';
import { DeepLinks } from './deep-links.js';
import { LightboxDialog } from './dialog.js';
import type { Gallery } from './gallery.js';
import { HistoryEntry } from './history-entry.js';
import { markIn } from './history-mark.js';
import { lockScrolling } from './scroll-lock.js';
import { requestPanels } from './template.js';
import { type Way, PageReturn } from './page-return.js';

export interface LightboxHooks {
  willOpen?(): void;
  /** Also follows a `willOpen` after which nothing could be shown. `left` resolves when the history is as it was. */
  hasClosed?(left?: Promise<unknown>): void;
}

interface Opening {
  dialog: LightboxDialog;
  entry: HistoryEntry;
  pageReturn: PageReturn;
  closing?: boolean;
}

/** The lightbox that Forward opens again. */
let lastShown: WeakRef<Lightbox> | undefined;
let isReloadCleared = false;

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
    const { host } = this.gallery;
    const window = windowOf(host);
    if (!isReloadCleared) HistoryEntry.clearAfterReload(window);
    isReloadCleared = true;
    this.listen(window, 'popstate', () => {
      const isForward = lastShown?.deref() === this && markIn(window) && !namesView(window.location.hash);
      // The entry that is being left hears of it after this listener.
      if (isForward) setTimeout(() => markIn(window) && this.show(host.index, 'call'));
    });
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
    requestPanels(this.gallery.host);
    this.#links.followOpeningAddress();
    const open = this.#open;
    if (!open || open.closing) return;
    open.dialog.inner.follow();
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
      closeForLink: () => this.#finish(true),
      isAsked: way !== 'address',
      fragment: () => this.#links.fragment,
    });
    const onGone = (isBack: boolean): unknown =>
      this.#open?.entry === entry && (isBack ? close() : this.#finish(true));
    const entry: HistoryEntry = new HistoryEntry(windowOf(host), onGone, cameFrom);
    lastShown = new WeakRef(this);
    this.#open = { dialog, entry, pageReturn: new PageReturn(gallery, way) };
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
    const finish = (): unknown => this.#open === open && this.#finish();
    // The host may not have drawn its last move yet.
    Promise.all([open.entry.leave(), this.gallery.host.updateComplete])
      .then(() => open.dialog.leaveFullScreen())
      .then(() => {
        if (this.#open !== open) return;
        open.pageReturn.reveal();
        open.dialog.fade(true).finished.then(finish, finish);
      });
  }

  /** Closes it at once. If the page `navigates`, the focus and the scroll position are its own affair. */
  #finish(navigates = false): Promise<unknown> | undefined {
    const { host } = this.gallery;
    const { dialog, entry, pageReturn } = this.#open ?? {};
    if (!dialog) return undefined;
    this.#open = undefined;
    dialog.end();
    dialog.element.remove();
    const left = entry!.leave();
    this.hooks.hasClosed?.(left);
    if (host.isConnected && !navigates) pageReturn!.focus();
    emit(host, 'slider-lightbox', { open: false, index: host.index });
    return left;
  }
}
