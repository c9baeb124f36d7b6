import type { ChangeCause } from '../model/events.js';
import { Arrangement } from './arrangement.js';
import { AutoHeight } from './auto-height.js';
import { Autoplay } from './autoplay.js';
import { Commands } from './commands.js';
import { Drag } from './drag.js';
import { Focus } from './focus.js';
import { Frames } from './frames.js';
import { Holds } from './holds.js';
import { Images } from './images.js';
import { Keyboard } from './keyboard.js';
import { LayoutReport } from './layout-report.js';
import { Links } from './links.js';
import { Media } from './media.js';
import { NamedSlots } from './named-slots.js';
import { Navigation } from './navigation.js';
import { SideClick } from './side-click.js';
import { Standby } from './standby.js';
import { Track } from './track.js';
import { Wheel } from './wheel.js';

type HostOf<Class extends abstract new (...parameters: never[]) => unknown> = ConstructorParameters<Class>[0];

type EngineHost = HostOf<typeof Arrangement> &
  HostOf<typeof Navigation> &
  HostOf<typeof Standby> &
  HostOf<typeof Frames> &
  HostOf<typeof Track> &
  HostOf<typeof Images> &
  HostOf<typeof Autoplay> &
  HostOf<typeof AutoHeight> &
  HostOf<typeof Drag>;

export interface Engine {
  arrangement: Arrangement;
  navigation: Navigation;
  standby: Standby;
  frames: Frames;
  images: Images;
  autoplay: Autoplay;
  autoHeight: AutoHeight;
  slots: NamedSlots;
}

/** Wires a slider's controllers. They update in this order, so each finds the work of those above it done. */
export function createEngine(
  host: EngineHost,
  onIndex: (index: number) => void,
  onSlide: (cause: ChangeCause) => void,
): Engine {
  const arrangement = new Arrangement(host);
  const navigation = new Navigation(host, arrangement, {
    onIndex,
    onSlide(cause) {
      onSlide(cause);
      links.moved(cause);
      autoplay.moved(cause);
    },
  });
  const links = new Links(host, navigation);
  const slots = new NamedSlots(host, arrangement.children);
  const standby = new Standby(host, arrangement);
  const frames = new Frames(host, navigation, standby);
  const track = new Track(host, arrangement, navigation, frames);
  const images = new Images(host, navigation, frames, track, standby);
  track.onRest = () => images.hostUpdated();
  const autoplay = new Autoplay(host, navigation, images);
  const autoHeight = new AutoHeight(host, frames);
  host.addController({
    hostUpdated: () =>
      arrangement.sizes.watch(arrangement.columns === 'auto' ? [...frames.byIndex.values()] : []),
  });
  // Not held back: a jump can put the slider under a resting mouse before standby has ended.
  new Holds(host, autoplay, track);
  // No pointer can reach a slider that is far off screen.
  standby.holdBack(
    new Drag(host, arrangement, navigation, frames, track),
    new Wheel(host, arrangement, navigation),
    new SideClick(host, navigation, frames),
  );
  new Media(host, frames, autoplay.clock);
  new Focus(host, navigation, frames, autoplay);
  new Keyboard(host, arrangement, navigation);
  new Commands(host, navigation, autoplay);
  new LayoutReport(host, arrangement, navigation);
  return { arrangement, navigation, standby, frames, images, autoplay, autoHeight, slots };
}
