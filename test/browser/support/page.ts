// Puts sliders on the page and waits for them, with no fixed sleeps.
import { executeServerCommand, resetMouse } from '@web/test-runner-commands';
import sinon from 'sinon';
import '../../../src/index.js';

const agent = navigator.userAgent;
export const engine = /Firefox/.test(agent) ? 'firefox' : /Chrome/.test(agent) ? 'chromium' : 'webkit';

/** Whether the tests run against the CDN files. */
export const isBuilt = performance
  .getEntriesByType('resource')
  .some(({ name }) => name.includes('/dist/cdn/'));

/** `it`, skipped with a reason in the engines that cannot run the test. */
const needing = (engines, reason) => (title, test) =>
  engines.includes(engine) ? it(title, test) : it.skip(`${title} (${reason})`, test);
export const itWithTouch = needing(['chromium', 'firefox'], 'the driver has no touch');
export const itWithNativeTouch = needing(['chromium'], 'the driver cannot scroll by touch');
export const itWithWheelEnd = needing(['chromium', 'firefox'], 'the driver never ends a wheel gesture');
export const itWithVideoEvents = needing(
  ['chromium', 'webkit'],
  "a video's controls take every pointer event",
);
export const itWithChromiumControls = needing(['chromium'], 'this engine draws other video controls');
export const itWithDevTools = needing(['chromium'], 'the driver cannot emulate or inspect this');

export const devTools = (method, parameters?) => executeServerCommand('devtools', { method, parameters });

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeoutForReal(resolve)));
const setTimeoutForReal = setTimeout.bind(window);
const now = performance.now.bind(performance);

export async function frames(count = 2) {
  while (count--) await frame();
}

/** Polls once a frame. */
export async function until(condition, message = `${condition}`) {
  for (const start = now(); !(await condition()); await frame()) {
    if (now() - start > 10_000) throw new Error(`Never became true: ${message}`);
  }
}

export const once = (target, type) =>
  new Promise<CustomEvent>((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The details of every such event from now on. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

export const times = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');

export const boxes = (count, content = (_index) => '') =>
  times(
    count,
    (index) => `<div data-name="${index}" style="min-height:100px">${content(index) || index}</div>`,
  );

export const box = (name) => {
  const template = document.createElement('template');
  template.innerHTML = `<div data-name="${name}" style="min-height:100px">${name}</div>`;
  return document.adoptNode(template.content.firstElementChild) as HTMLElement;
};

export let stage: HTMLElement;
export let warnings: string[];
let errors: unknown[];

/** Shows markup in a box 600 px wide and gives its first slider. */
export async function mount(markup) {
  stage.innerHTML = markup;
  await frames();
  return stage.querySelector('image-slider');
}

export const slider = (attributes = '', slides: number | string = 5) =>
  mount(
    `<image-slider id="slider" aria-label="Test" ${attributes}>${typeof slides === 'number' ? boxes(slides) : slides}</image-slider>`,
  );

/** Stops timers and `performance.now()` until the test moves them on. Frames still come. */
export function fakeTime() {
  const time = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldClearNativeTimers: true });
  // On the object itself, so that it holds for code that has already looked the global up.
  sinon.stub(performance, 'now').callsFake(() => time.now);
  return time;
}

/** Gives the warnings so far, and forgets them. Any left at the end of a test fail it. */
export const takeWarnings = () => warnings.splice(0);

addEventListener('error', (event) => errors.push(event.error ?? event.message));
addEventListener('unhandledrejection', (event) => errors.push(event.reason));

beforeEach(() => {
  [warnings, errors] = [[], []];
  sinon.stub(console, 'warn').callsFake((message) => warnings.push(message));
  document.body.style.margin = '0';
  stage = document.body.appendChild(document.createElement('main'));
  // Clear of the corner in which the mouse rests.
  stage.style.cssText = 'width:600px;margin:20px';
});

afterEach(async function () {
  // The runner hangs when it tries to send a failure that holds DOM nodes.
  const { err: failure } = this.currentTest;
  for (const side of failure ? ['actual', 'expected'] : []) {
    failure[side] = JSON.stringify(failure[side], (_, value) =>
      value?.nodeType ? value.cloneNode().outerHTML : value,
    );
  }
  sinon.restore();
  stage.remove();
  scrollTo(0, 0);
  await resetMouse();
  await executeServerCommand('input', [['move', 1, 1]]);
  if (this.currentTest.currentRetry() && this.currentTest.state === 'passed')
    console.log(`Passed only at a second try: ${this.currentTest.fullTitle()}`);
  const unexpected = [...errors, ...warnings];
  if (unexpected.length && this.currentTest.state === 'passed') {
    throw new Error(`"${this.currentTest.title}" logged: ${unexpected.join('; ')}`);
  }
});
