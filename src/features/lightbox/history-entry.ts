import { pageOf } from '../../dom/fragment.js';
import { Scope } from '../../dom/scope.js';
import { isRoute, namesView } from '../../model/fragments.js';
import { MARK, markIn } from './history-mark.js';

/** A sandbox may ignore `history.back()`. */
const MAX_RETURN_MS = 1000;

/** A browser keeps this many entries. Firefox counts one more for a moment, when another is added. */
const FULL_HISTORY = 50;

/** Going back takes a moment, and the next entry must wait for it. */
let settled: Promise<unknown> = Promise.resolve();

/** Runs a step once those before it have ended. */
function inTurn(step: () => unknown): Promise<unknown> {
  settled = settled.then(step).catch(() => {});
  return settled;
}

/** Changes when the page adds an entry, and not when it rewrites one. An embedded page's entries count too. */
const keyOf = ({ navigation, history }: Window): string =>
  `${navigation?.currentEntry?.key} ${Math.min(history.length, FULL_HISTORY)}`;

/** A query is left out, since a page may keep the number of the picture there. */
function routeOf(address: string): string {
  const { pathname, hash } = new URL(address);
  return pathname + (isRoute(hash) ? hash.split('?')[0] : '');
}

/**
 * The open lightbox's place in the history. Where the page's entry has no state, it adds one for Back to take.
 * A state means that a router owns the history, so it adds none, and only borrows the fragment.
 */
export class HistoryEntry extends Scope {
  /** The address of the page's entry, if the lightbox has one of its own after it. */
  #base?: string;
  /** None while the history is elsewhere. */
  #key?: string;
  /** The address and the state that the page has given itself, which may change while the lightbox is open. */
  #pageAddress = '';
  #state: unknown;
  #fragment = '';

  /** Takes back an entry that a reload has left with no lightbox to close. One that names a picture opens it again. */
  static clearAfterReload(window: Window): void {
    if (markIn(window) && !namesView(window.location.hash)) new HistoryEntry(window, () => {}).leave();
  }

  /**
   * `onGone` is told whether the history has gone back from the lightbox's entry, or else the page has navigated.
   * `cameFrom` is the address before this one, where the browser has made an entry for the lightbox.
   */
  constructor(
    private readonly window: Window,
    private readonly onGone: (isBack: boolean) => void,
    cameFrom?: string,
  ) {
    super();
    inTurn(() => this.#enter(cameFrom));
  }

  /** Catches up with the page, and puts the picture's `fragment`, if any, in the address. */
  note(fragment = this.#fragment): void {
    const { window } = this;
    const { location, history } = window;
    this.#fragment = fragment;
    if (!this.#key) return;
    if (keyOf(window) !== this.#key && routeOf(location.href) !== routeOf(this.#pageAddress))
      return this.#depart(false);
    this.#state = history.state;
    if (!namesView(location.hash)) this.#pageAddress = location.href;
    if (fragment && fragment !== location.hash) this.#write(this.#state, pageOf(location.href) + fragment);
  }

  /** Resolves when the history is as if the lightbox had never opened, unless the page has gone on from there. */
  leave(): Promise<unknown> {
    const { window } = this;
    const { history, location } = window;
    this.#fragment = '';
    return inTurn(async () => {
      // A router that has removed the element may be about to add an entry.
      if (this.#base) await new Promise((done) => setTimeout(done));
      this.note();
      if (this.#base && keyOf(window) === this.#key) {
        history.back();
        await new Promise((done) => {
          // The browser restores the scroll position after it has told of the return.
          this.onEnd(() => setTimeout(done));
          setTimeout(done, MAX_RETURN_MS);
        });
      } else if (this.#key && namesView(location.hash)) {
        this.#write(history.state, pageOf(location.href) + new URL(this.#pageAddress).hash);
      }
      this.#key = undefined;
      this.end();
    });
  }

  #enter(cameFrom?: string): void {
    const { window } = this;
    const { history, location, navigation } = window;
    this.#base = markIn(window) ?? cameFrom;
    this.#pageAddress = this.#base ?? (namesView(location.hash) ? pageOf(location.href) : location.href);
    if (history.state === null) {
      const address = this.#pageAddress;
      const mark = { [MARK]: address };
      // Closing must not go back to an address that would open the lightbox again.
      if (!cameFrom && address !== location.href) this.#write(null, address);
      this.#write(mark, location.href, cameFrom ? 'replaceState' : 'pushState');
      this.#base = markIn(window);
    }
    this.#key = keyOf(window);
    this.listen(window, 'popstate', () => this.#depart(location.href === this.#base));
    // A router tells of nothing, and may keep the element. Without this event, the element's next draw notices.
    const check = ({ navigationType }: NavigationCurrentEntryChangeEvent): unknown =>
      navigationType === 'traverse' || queueMicrotask(() => this.note());
    navigation?.addEventListener('currententrychange', check);
    this.onEnd(() => navigation?.removeEventListener('currententrychange', check));
    this.note();
  }

  #depart(isBack: boolean): void {
    this.#key = undefined;
    this.end();
    // What the page has written to the lightbox's entry outlasts it.
    const state = withoutMark(this.#state) ?? this.window.history.state;
    if (isBack && (state !== this.window.history.state || this.#pageAddress !== this.#base))
      this.#write(state, this.#pageAddress);
    this.onGone(isBack);
  }

  /** Routers and analytics wrap the methods of the `history` object, and not those of its prototype. */
  #write(state: unknown, address: string, how: 'pushState' | 'replaceState' = 'replaceState'): void {
    try {
      History.prototype[how].call(this.window.history, state, '', address);
    } catch {
      // Refused in a sandbox, and by Safari after a hundred in ten seconds.
    }
  }
}

function withoutMark(state: unknown): unknown {
  const { [MARK]: mark, ...rest } = Object(state);
  if (!mark) return state;
  return Object.keys(rest).length ? rest : null;
}
