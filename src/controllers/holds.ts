import { pathUpTo } from '../dom/event-path.js';
import { watchVisibility } from '../dom/watchers.js';
import type { Autoplay } from './autoplay.js';
import { Controller, type Host } from './controller.js';
import type { Track } from './track.js';

/** Holds the autoplay clock while the visitor is busy with the slider, or cannot see it. */
export class Holds extends Controller {
  #watchingScreen = false;

  constructor(
    host: Host,
    private readonly autoplay: Autoplay,
    private readonly track: Track,
  ) {
    super(host);
  }

  protected override start(): void {
    const { host } = this;
    const { clock } = this.autoplay;
    // A finger is "over" for as long as it is down, so these serve for touch too. The play button
    // is left out, or pressing it would seem to do nothing until the mouse had left.
    this.listen(host.shadowRoot!, 'pointerover', (event) => {
      clock.hold('pointer', !pathUpTo(event, host).some((element) => element.part.contains('play')));
    });
    this.listen(host, ['pointerleave', 'pointercancel', 'pointerup'], ({ type, pointerType }) => {
      if (type !== 'pointerup' || pointerType === 'touch') clock.hold('pointer', false);
    });
    this.listen(host, 'toggle', () => this.#holdForDialogs(), { capture: true });
  }

  protected override stop(): void {
    this.#watchingScreen = false;
    this.autoplay.clock.hold('pointer', false);
  }

  hostUpdated(): void {
    const { clock } = this.autoplay;
    clock.hold('drag', !!this.track.grip);
    if (!clock.playing) return;
    this.#holdForDialogs();
    if (this.#watchingScreen || !this.signal) return;
    this.#watchingScreen = true;
    const page = this.host.ownerDocument;
    clock.hold('hidden', page.hidden);
    this.listen(page, 'visibilitychange', () => clock.hold('hidden', page.hidden));
    watchVisibility(this.host, '0px', this.signal, (visible) => clock.hold('offscreen', !visible));
  }

  // A dialog opened from a slide would vanish along with it.
  #holdForDialogs(): void {
    const open = this.track.seenSlides.some((slide) => slide.querySelector('dialog[open],:popover-open'));
    this.autoplay.clock.hold('dialog', open);
  }
}
