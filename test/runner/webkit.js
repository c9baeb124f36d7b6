// Drives WebKitGTK over W3C WebDriver, behind the few Puppeteer methods that the tests use.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './ports.js';

const KEY_CODES = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

function pageOver(send) {
  const perform = (source) => send('POST', '/actions', { actions: [source] });
  const keys = (key, ...types) =>
    perform({
      type: 'key',
      id: 'keys',
      actions: types.map((type) => ({ type, value: KEY_CODES[key] ?? key })),
    });
  const pointer = (...actions) =>
    perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  let at = { x: 0, y: 0 };
  let held = false;
  const moveTo = (x, y) => ({ type: 'pointerMove', ...(at = { x: Math.round(x), y: Math.round(y) }) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  return {
    keyboard: {
      down: (key) => keys(key, 'keyDown'),
      up: (key) => keys(key, 'keyUp'),
      press: (key) => keys(key, 'keyDown', 'keyUp'),
      async type(text) {
        for (const key of text) await this.press(key);
      },
    },
    mouse: {
      move: (x, y) => pointer(moveTo(x, y)),
      down: () => ((held = true), pointer(down)),
      up: () => ((held = false), pointer(up)),
      click: (x, y) => pointer(moveTo(x, y), down, up),
      // The driver's own release leaves the button down.
      async reset() {
        if (held) await this.up();
        await send('DELETE', '/actions');
      },
      wheel: ({ deltaX = 0, deltaY = 0 }) =>
        perform({ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', ...at, deltaX, deltaY }] }),
    },
    screenshot: () => send('GET', '/screenshot'),
    async setViewport({ width, height }) {
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [extraWidth, extraHeight] = await send('POST', '/execute/sync', { script, args: [] });
      await send('POST', '/window/rect', { width: width + extraWidth, height: height + extraHeight });
    },
  };
}

export function webkitLauncher() {
  let driver, address, session, activeId, url;
  async function request(method, path, body) {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const send = (method, path, body) => request(method, `/session/${session}${path}`, body);
  const page = pageOver(send);
  function endDriver() {
    if (driver?.exitCode === null) process.kill(-driver.pid);
    driver = undefined;
  }

  return {
    name: 'WebKit',
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    async initialize() {
      const port = await freePort();
      address = `http://127.0.0.1:${port}`;
      // Without a window manager nothing can have focus.
      const command = `openbox & exec WebKitWebDriver --host=127.0.0.1 --port=${port}`;
      const screen = '-screen 0 1600x1200x24 -nolisten tcp';
      driver = spawn('xvfb-run', ['-a', '-s', screen, 'sh', '-c', command], {
        stdio: 'ignore',
        detached: true,
      });
      process.once('exit', endDriver);
      for (let tries = 0; tries < 300 && !(await request('GET', '/status').catch(() => false)); tries++) {
        await sleep(100);
      }
      ({ sessionId: session } = await request('POST', '/session', { capabilities: {} }));
    },
    async startSession(id, sessionUrl) {
      [activeId, url] = [id, sessionUrl];
      await send('POST', '/url', { url });
    },
    async stopSession() {
      await send('POST', '/url', { url: 'about:blank' });
      activeId = undefined;
      return {};
    },
    isActive: (id) => id === activeId,
    getBrowserUrl: () => url,
    startDebugSession() {
      throw new Error('WebKit cannot be debugged from the test runner.');
    },
    async stop() {
      if (session) await send('DELETE', '').catch(() => {});
      endDriver();
    },
  };
}
