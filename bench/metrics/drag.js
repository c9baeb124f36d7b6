// Dragging with real mouse input, which goes through the browser's hit testing as a visitor's does.
import { setTimeout as sleep } from 'node:timers/promises';

const START = { x: 950, y: 250 };
const STEP_PX = 3;
/** Enough to pass every subject's threshold, so that the cost of starting a drag is left out. */
const WARM_UP_MOVES = 10;
const MOVES_PER_LEG = 50;
const LEGS = 2;
/** Some subjects trail the pointer on a spring. */
const CATCH_UP_MS = 400;
const TOLERANCE = 0.1;

/** Drags the slide at `index`, which must be showing, by a third of its width. */
export async function dragSlide(tab, index) {
  let { x } = START;
  // Resolves once the page has handled the event, so moves come one a frame and none is merged.
  const mouse = (type, details) =>
    tab.cdp.send('Input.dispatchMouseEvent', { type, x, y: START.y, button: 'left', buttons: 1, ...details });
  async function pull(moves) {
    while (moves--) {
      x -= STEP_PX;
      await mouse('mouseMoved');
    }
  }
  async function slideLeft() {
    await sleep(CATCH_UP_MS);
    return tab.run((index) => window.shownImage(index)?.getBoundingClientRect().left, index);
  }

  await mouse('mouseMoved', { button: 'none', buttons: 0 });
  await mouse('mousePressed', { clickCount: 1 });
  await pull(WARM_UP_MOVES);
  let left = await slideLeft();
  const legs = [];
  while (legs.length < LEGS) {
    legs.push(await tab.cost(() => pull(MOVES_PER_LEG)));
    const before = left;
    left = await slideLeft();
    const [followed, pulled] = [before - left, MOVES_PER_LEG * STEP_PX];
    if (!(Math.abs(followed - pulled) <= pulled * TOLERANCE)) {
      throw new Error(`the slides moved ${Math.round(followed)} px under a drag of ${pulled} px`);
    }
  }
  await mouse('mouseReleased', { buttons: 0, clickCount: 1 });
  const perMove = (name) => legs.reduce((sum, leg) => sum + leg[name], 0) / (LEGS * MOVES_PER_LEG);
  return {
    'ms/pointer move': perMove('mainMs'),
    'layouts/pointer move': perMove('layouts'),
    'restyles/pointer move': perMove('restyles'),
  };
}

export async function drag(tab) {
  await tab.load();
  await sleep(300);
  await tab.expectSlide(0);
  return dragSlide(tab, 0);
}
