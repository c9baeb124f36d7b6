import type { ReactiveController } from 'lit';
import { farRooms, type Room } from '../dom/room.js';
import { SizeWatcher, windowOf } from '../dom/watchers.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';

interface StandbyHost {
  hasUpdated: boolean;
  autoHeight: boolean;
}

/**
 * A slider that is far off screen at its upgrade stands by: it keeps the height that it had as a scroller,
 * and draws only what Tab and screen readers can reach. Coming near, or any change, ends that for good.
 * Not `content-visibility`, which can take what it skips out of the accessibility tree.
 */
export class Standby extends Controller<StandbyHost> {
  /** Set for as long as it stands by. */
  room?: Room = farRooms.get(this.host);
  /** Starts where the slides in view and the controls end, and takes up the rest of the room. */
  readonly slack = this.room && Object.assign(document.createElement('div'), { className: 'slack' });
  #watcher?: SizeWatcher;
  #heldBack: ReactiveController[] = [];

  constructor(
    host: Host & StandbyHost,
    private readonly arrangement: Arrangement,
  ) {
    super(host);
  }

  protected override start(): void {
    const { host, room, slack } = this;
    if (!room || !slack) return;
    this.#watcher = new SizeWatcher(host, () => {
      // Slack may be room for a taller slide or a height that has gone wrong. Only drawing them all tells.
      const fits = [
        slack.offsetTop - room.height,
        host.offsetHeight - room.offsetHeight,
        host.offsetWidth - room.offsetWidth,
      ].every((difference) => Math.abs(difference) <= 1);
      // A second resize within this frame would be reported to the page as an error.
      if (!fits) windowOf(host).requestAnimationFrame(() => this.end());
    });
    this.#watcher.watch([host, slack]);
    // These may change the height of a slide that has no box to watch.
    const endIfUnsized = ({ target }: Event): unknown =>
      (target as Element).matches('img:not([width][height])') && this.end();
    this.listen(host, 'load', endIfUnsized, { capture: true });
    this.listen(host.ownerDocument.fonts, 'loadingdone', () => host.textContent.trim() && this.end());
  }

  protected override stop(): void {
    this.end();
  }

  /** Keeps controllers from starting until standby ends. */
  holdBack(...controllers: ReactiveController[]): void {
    if (!this.room) return;
    this.#heldBack = controllers;
    for (const controller of controllers) this.host.removeController(controller);
  }

  /** The attributes that it is upgraded with are no change. */
  attributeChanged(): void {
    if (this.signal) this.end();
  }

  end(): void {
    if (!this.room) return;
    this.room = undefined;
    this.#watcher?.stop();
    for (const controller of this.#heldBack) this.host.addController(controller);
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const { host, room, arrangement } = this;
    if (!room) return;
    arrangement.currentLayout();
    // The stylesheet cannot know every layout, and a height from a wrong guess must not last.
    const guessedRight = room.columns === arrangement.columns && !host.autoHeight;
    if (host.hasUpdated || !guessedRight || room.childCount !== host.childElementCount) this.end();
  }
}
