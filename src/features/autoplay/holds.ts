import { Feature, type Slider } from '../../core/feature.js';
import { isOnControl, pathUpTo } from '../../dom/event-path.js';
import { focusIn } from '../../dom/focus.js';
import { activeElementOf, queryLive } from '../../dom/platform.js';
import { watchVisibility, windowOf } from '../../dom/watchers.js';

/** Holds the clock while the visitor cannot see the slider, or is busy with it. */
export class SightHolds extends Feature {
  static override applies = ({ host }: Slider, made: boolean): boolean => made || host.playing;

  override start(): void {
    const { host, slider } = this;
    const page = host.ownerDocument;
    slider.hold('hidden', page.hidden);
    this.listen(page, 'visibilitychange', () => slider.hold('hidden', page.hidden));
    this.listen(host, 'toggle', () => this.#holdForDialogs(), { capture: true });
    // Focus that goes into an embedded player blurs the window. Firefox takes a moment to say where it went.
    this.listen(windowOf(host), ['blur', 'focus'], () => setTimeout(() => this.#holdForPlayers()));
    this.listen(slider.frames.viewport, 'click', (event) => this.#stopForControls(event), { capture: true });
    this.listen(slider.frames.viewport, 'pointerdown', (event) => this.#stopForMenus(event), {
      capture: true,
    });
    this.onEnd(watchVisibility(host, 0, (visible) => slider.hold('offscreen', !visible)));
    this.onEnd(() => slider.hold('offscreen', true));
  }

  override drawn(): void {
    this.slider.hold('drag', !!this.slider.track.grip);
    this.#holdForDialogs();
    this.#holdForPlayers();
  }

  /** A button may open something of the page's own, and a picture a dialog. Later, since it may be the page's pause button. */
  #stopForControls(click: Event): void {
    const { host, frames } = this.slider;
    const modal = queryLive(host.ownerDocument, 'dialog:modal');
    // An embed holds the clock for as long as it is open.
    const isControl =
      isOnControl(click, frames.viewport) &&
      !pathUpTo(click).some((each) => each.matches('[part=embed-play]'));
    if (host.playing)
      setTimeout(
        () => (isControl || modal !== queryLive(host.ownerDocument, 'dialog:modal')) && host.pause(),
      );
  }

  /** A menu may open on the press, and then no click follows. A press that opens nothing may be the start of a swipe. */
  #stopForMenus(down: Event): void {
    const { host, frames } = this.slider;
    if (!host.playing) return;
    const page = host.ownerDocument;
    const closed = pathUpTo(down, frames.viewport).filter((each) => !each.matches('[aria-expanded=true]'));
    const before = focusIn(page);
    const isControl = isOnControl(down, frames.viewport);
    setTimeout(() => {
      // Safari gives no focus to a button, but to whatever around it can take it.
      const focused = focusIn(page);
      const hasFocusLeft = focused !== before && !focused?.contains(host) && !host.matches(':focus-within');
      if (closed.some((each) => each.matches('[aria-expanded=true]')) || (isControl && hasFocusLeft))
        host.pause();
    });
  }

  #holdForPlayers(): void {
    const { navigation } = this.slider;
    const activeElement = activeElementOf((navigation.current ?? this.host).getRootNode());
    const focused = focusIn(this.host.ownerDocument);
    const isInView = navigation.view.live.includes(navigation.indexContaining(activeElement));
    this.slider.hold('player', isInView && !!focused?.matches('iframe,object,embed'));
  }

  // A dialog opened from a slide would vanish along with it.
  #holdForDialogs(): void {
    const { track, navigation } = this.slider;
    const open = track.seen.some((index) => {
      const slide = navigation.slides.get(index);
      return slide && queryLive(slide, 'dialog[open],:popover-open');
    });
    this.slider.hold('dialog', open);
  }
}
