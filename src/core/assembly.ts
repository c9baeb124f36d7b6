import { Arrangement } from './arrangement.js';
import { createBoxes } from './boxes.js';
import { Children } from './children.js';
import type { FeatureSet } from './feature-set.js';
import { Frames } from './frames.js';
import type { Connection, Host } from './host.js';
import { Measurements } from './measurements.js';
import { Navigation } from './navigation.js';
import { Painter } from './painter.js';
import type { FindStrategy } from './strategies.js';
import { Track } from './track.js';

export interface Parts {
  arrangement: Arrangement;
  navigation: Navigation;
  frames: Frames;
  track: Track;
}

/** Makes the core's parts for one slider, and hands each of them its own few collaborators. */
export function assemble(
  host: Host,
  connection: Connection,
  features: FeatureSet,
  onIndex: (index: number, previousIndex: number) => void,
): Parts {
  const strategy: FindStrategy = (name) => features.strategy(name);
  const boxes = createBoxes();
  const children = new Children(host, connection, strategy);
  const measured = new Measurements(host, connection, boxes, () => features.review());
  const arrangement = new Arrangement(host, children, measured, strategy, (settings) =>
    features.tell('arranging', settings),
  );
  const navigation = new Navigation(host, arrangement, {
    onIndex,
    onSlide(cause) {
      if (connection.active) features.tell('moved', cause);
    },
  });
  const frames = new Frames(host, boxes, navigation, arrangement, strategy, () =>
    features.tell('framesChanged'),
  );
  const painter = new Painter(host, arrangement, navigation, frames, strategy);
  const track = new Track(host, navigation, frames, painter, strategy, {
    onRelease: (speed) => features.tell('released', speed),
    onRest: () => features.tell('rested'),
  });
  return { arrangement, navigation, frames, track };
}
