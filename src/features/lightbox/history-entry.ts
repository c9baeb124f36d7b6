import { namesView } from '../../model/view-prefix.js';
import { inTurn, onReturn, writeEntry } from './history-returns.js';
import { MARK_KEY, wasReloadedOpen } from './reload-mark.js';

/** At this length, or twice it in WebKit, each new entry drops an old one, so only the address tells of it. */
const FULL_HISTORY = 50;

/** The page's own entry, which lies before the lightbox's. */
interface Base {
  address: string;
  /** Given if the entry has been blanked: what its `scrollRestoration` was. */
  restoration?: ScrollRestoration;
}

let isMarkTaken = false;

function writeMark(mark?: Base & { own: string }): void {
  try {
    if (mark) sessionStorage.setItem(MARK_KEY, JSON.stringify(mark));
    else sessionStorage.removeItem(MARK_KEY);
  } catch {
    // Without storage, a reload leaves one entry too many.
  }
}

/** The page's entry, if the page was reloaded on a lightbox's. Only the first to ask is told. */
function takeMark(window: Window): Base | undefined {
  if (isMarkTaken) return undefined;
  isMarkTaken = true;
  const mark = JSON.parse(wasReloadedOpen() ?? '{}') as Base & { own?: string };
  writeMark();
  return mark.own === window.location.href ? mark : undefined;
}

const withFragment = (address: string, fragment: string): string => address.split('#')[0] + fragment;

/**
 * An entry in the history for Back to take, so that it closes the lightbox instead of leaving the page.
 * The entry has the page's state. The page's own entry has none meanwhile, since a router that listens before us
 * would draw its page again on a return to a state of its own, and passes over a return to none.
 */
export class HistoryEntry {
  #base?: Base;
  /** The history's length with the entry, or 0 while there is none. */
  #length = 0;
  #state: unknown;
  /** The address that the page has given itself, which may change while the lightbox is open. */
  #pageAddress = '';
  #ownAddress = '';
  #fragment = '';
  #stopHearing?: () => void;

  /** Takes back an entry that a reload has left with no lightbox to close. One that names a picture opens it again. */
  static clearAfterReload(window: Window): void {
    const base = namesView(window.location.hash) ? undefined : takeMark(window);
    if (base) new HistoryEntry(window, () => {}, base).leave();
  }

  /** `base` is given when the current entry is the lightbox's already. */
  constructor(
    private readonly window: Window,
    onBack: () => void,
    base?: Base,
  ) {
    inTurn(() => {
      this.#base = base ?? takeMark(window) ?? this.#push();
      this.#pageAddress = this.#base.address;
      this.#length = window.history.length;
      this.note(this.#fragment);
      window.addEventListener('pagehide', this.#mark);
      this.#awaitReturn(onBack);
    });
  }

  /** Catches up with what the page has written to the entry, and puts the picture's `fragment`, if any, in the address. */
  note(fragment: string): void {
    const { window } = this;
    const { location, history } = window;
    this.#fragment = fragment;
    if (!this.#length) return;
    this.#state = history.state;
    if (!namesView(location.hash)) this.#pageAddress = location.href;
    try {
      if (fragment && fragment !== location.hash)
        writeEntry(window, 'replaceState', this.#state, withFragment(location.href, fragment));
    } catch {
      // Safari refuses more than a hundred in ten seconds.
    }
    this.#ownAddress = location.href;
  }

  /** Takes the entry back, unless the page has gone on from it, which a router may do right after this. */
  leave(): void {
    const { history, location } = this.window;
    const goBack = (done: (value?: unknown) => void): void => {
      this.#stopHearing?.();
      this.window.removeEventListener('pagehide', this.#mark);
      const mayHaveGoneOn = history.length % FULL_HISTORY === 0 && location.href !== this.#ownAddress;
      if (history.length > this.#length || mayHaveGoneOn) return done();
      this.note('');
      this.#awaitReturn().then(done);
      history.back();
    };
    inTurn(() => new Promise((done) => setTimeout(goBack, 0, done)));
  }

  #push(): Base {
    const { window } = this;
    const { history, location } = window;
    const { state, scrollRestoration: restoration } = history;
    const address = namesView(location.hash) ? withFragment(location.href, '') : location.href;
    writeEntry(window, 'replaceState', null, address);
    // Or the return would undo the scroll to the picture that is then current.
    history.scrollRestoration = 'manual';
    writeEntry(window, 'pushState', state, address);
    history.scrollRestoration = restoration;
    return { address, restoration };
  }

  readonly #mark = (): void => writeMark({ ...this.#base!, own: this.window.location.href });

  /** `onBack` is called at once, and the result ends when the page's entry is as it was. */
  #awaitReturn(onBack?: () => void): Promise<void> {
    const { window } = this;
    const { address, restoration } = this.#base!;
    return new Promise((done) => {
      this.#stopHearing = onReturn(window, address, (isThere) => {
        this.#length = 0;
        writeMark();
        // The browser looks at `scrollRestoration` after it has told of the return.
        setTimeout(() => {
          if (isThere && restoration) window.history.scrollRestoration = restoration;
          done();
        });
        onBack?.();
        // What has been written to the lightbox's entry outlasts it.
        const state: unknown = restoration ? this.#state : window.history.state;
        if (isThere) writeEntry(window, 'replaceState', state, this.#pageAddress);
      });
    });
  }
}
