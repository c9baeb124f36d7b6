// Commands with which a test, running in the page, gives real input and asks the browser what it shows.
import { setTimeout as sleep } from 'node:timers/promises';

const clients = new WeakMap();

async function devTools(page, method, parameters) {
  if (!clients.has(page)) clients.set(page, await page.createCDPSession());
  return clients.get(page).send(method, parameters);
}

const fingers = new Map();

const STEPS = {
  move: (page, x, y) => page.mouse.move(x, y),
  down: (page) => page.mouse.down(),
  up: (page) => page.mouse.up(),
  hold: (page, key) => page.keyboard.down(key),
  unhold: (page, key) => page.keyboard.up(key),
  wheel: (page, deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
  touch: async (page, x, y, finger = 0) => fingers.set(finger, await page.touchscreen.touchStart(x, y)),
  slide: (page, x, y, finger = 0) => fingers.get(finger).move(x, y),
  lift: (page, finger = 0) => fingers.get(finger).end(),
  // Part of the gesture, not a wait for a result: a pointer that rests has no speed.
  rest: (page, milliseconds) => sleep(milliseconds),
};

const COMMANDS = {
  async input(page, steps) {
    for (const [name, ...values] of steps) await STEPS[name](page, ...values);
    return true;
  },
  screenshot: (page) => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
  devtools: (page, { method, parameters }) => devTools(page, method, parameters),
  /** Another tab comes to the front, or goes again. */
  async cover(page, covered) {
    if (covered) await (page.cover = await page.browser().newPage()).bringToFront();
    else await page.cover.close().then(() => page.bringToFront());
    return true;
  },
};

export const inputPlugin = () => ({
  name: 'input',
  executeCommand: ({ command, payload, session }) =>
    COMMANDS[command]?.(session.browser.getPage(session.id), payload),
});
