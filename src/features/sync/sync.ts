import { Feature, type Host, type Slider } from '../../core/feature.js';
import { liveSliders } from '../../core/registry.js';
import { afterLoad } from '../../dom/after-load.js';
import { ASLEEP } from '../../dom/sleep.js';
import { warn } from '../../dom/warn.js';
import type { ChangeCause } from '../../model/events.js';

/** The moves that are being passed on at this moment, the first one first. None comes back to its slider. */
export const relaying: { leader: Slider; cause: ChangeCause }[] = [];

/** Keeps a slider and the one that its `sync` names on the same index. */
export class Sync extends Feature {
  static override applies = ({ host }: Slider): unknown => host.sync;

  #partner?: Slider;
  /** The one whose slides have changed first. When the other's change likewise, its index has allowed for that already. */
  #ahead?: Slider;

  override start(): void {
    const { host } = this;
    const root = host.getRootNode();
    // These events do not bubble, but they can be captured. Every slider announces itself with the first.
    this.listen(root, 'slider-layout', () => this.#seek(), { capture: true });
    this.listen(root, 'slider-change', ({ target, detail }) => this.#relay(target, detail.cause), {
      capture: true,
    });
    this.listen(this.slider.frames.viewport, 'click', ({ target }) => {
      const { navigation } = this.slider;
      const index = navigation.indexContaining(target as Node);
      if (index >= 0 && !navigation.selectInView(index, 'slide')) navigation.goToSlide(index, 'slide');
    });
  }

  override drawn(): void {
    this.#seek();
  }

  #find(): Slider | undefined {
    const { host } = this;
    const found = (host.getRootNode() as Partial<Document>).getElementById?.(host.sync);
    if (found === host) return undefined;
    // Asking for this wakes a slider that sleeps.
    if (found && ASLEEP in found && found[ASLEEP]) void (found as unknown as Host).updateComplete;
    return liveSliders.get(found as Host);
  }

  #seek(): void {
    const { host, slider } = this;
    const partner = this.#find();
    if (!partner) {
      afterLoad().then(
        () =>
          host.isConnected &&
          host.sync &&
          !this.#find() &&
          warn(host, `sync="${host.sync}" names no other slider.`),
      );
    } else if (partner !== this.#partner) {
      // The one that has been given an index leads.
      if (host.index && !partner.host.index) this.#follow(partner, slider, 'api', false);
      else this.#follow(slider, partner, 'api', false);
    }
    this.#partner = partner;
  }

  #relay(moved: EventTarget | null, cause: ChangeCause): void {
    const { slider } = this;
    const partner = this.#partner;
    if (!partner) return;
    if (cause === 'sync' && relaying.some(({ leader }) => leader === slider || leader === partner)) return;
    const mover = [slider, partner].find(({ host }) => host === moved);
    if (!mover) return;
    const other = mover === slider ? partner : slider;
    const isLevel = mover.navigation.slides.length === other.navigation.slides.length;
    const catchesUp = cause === 'slides' && isLevel && this.#ahead === other;
    this.#ahead = cause === 'slides' && !isLevel ? (this.#ahead ?? mover) : undefined;
    if (catchesUp) this.#follow(mover, other, cause, false);
    else this.#follow(other, mover, cause, cause !== 'slides');
  }

  #follow(follower: Slider, leader: Slider, cause: ChangeCause, animate = true): void {
    const { navigation } = follower;
    const { index } = leader.host;
    const { layout, index: own } = navigation.view;
    if (index === own || relaying.some((move) => move.leader === follower)) return;
    // A refusal would leave the two apart.
    const options = { animate, cancelable: false };
    const laps = Math.round((own - index) / layout.count);
    relaying.push({ leader, cause });
    if (!navigation.selectInView(index, 'sync', options)) {
      // In a loop, the short way may be across the seam.
      if (layout.loops && index < layout.count && Math.abs(own - index) * 2 > layout.count)
        navigation.moveTo(index + laps * layout.count, 'sync', options);
      else navigation.goToSlide(index, 'sync', options);
    }
    relaying.pop();
  }
}
