// What it costs to get a slider on screen.
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';

/** Work that is merely put off still counts, for this long. */
const PUT_OFF_MS = 1500;
/** How much slower a mid-range phone is, as Lighthouse takes it. */
const PHONE_FACTOR = 4;
const LONG_TASK_MS = 50;

/** Counts what is fetched for a drag and a move too. */
export async function size(tab) {
  await tab.load();
  const { mouse } = tab.page;
  await mouse.move(800, 250);
  await mouse.down();
  await mouse.move(300, 250, { steps: 10 });
  await mouse.up();
  await tab.run(() => void window.next());
  await sleep(PUT_OFF_MS);
  return bytesServed(tab);
}

export function bytesServed(tab) {
  const total = (pack, files = tab.servedFrom('lib')) =>
    files.reduce((sum, { body }) => sum + (body.length && pack(body).length), 0);
  const scripts = tab.servedFrom('lib').filter(({ path }) => path.endsWith('.js'));
  return {
    'min B': total((body) => body),
    'gzip B': total((body) => gzipSync(body, { level: 9 })),
    'brotli B': total(brotliCompressSync),
    'script brotli B': total(brotliCompressSync, scripts),
  };
}

export async function start(tab) {
  let ready;
  const settled = await tab.cost(async () => {
    ready = await tab.cost(tab.load);
    await sleep(PUT_OFF_MS);
  });
  const { heapKb, nodes } = await tab.retained();
  await tab.expectSlide(0);
  return {
    'ready ms': ready.mainMs,
    'style ms': ready.styleMs,
    'layout ms': ready.layoutMs,
    'settled ms': settled.mainMs,
    'heap KB': heapKb,
    nodes,
  };
}

/** What a mid-range phone feels: the part of each task's CPU time that lies beyond 50 ms there. */
export async function blocking(tab) {
  const { cdp } = tab;
  const events = [];
  cdp.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  const includedCategories = ['disabled-by-default-devtools.timeline', 'blink.user_timing'];
  await cdp.send('Tracing.start', { traceConfig: { includedCategories } });
  await tab.load();
  await sleep(PUT_OFF_MS);
  await tab.run(() => void performance.mark('main-thread'));
  await Promise.all([
    new Promise((done) => cdp.once('Tracing.tracingComplete', done)),
    cdp.send('Tracing.end'),
  ]);
  await tab.expectSlide(0);
  const main = events.find(({ name }) => name === 'main-thread');
  const tasks = events
    .filter(({ name, pid, tid, tdur }) => name === 'RunTask' && pid === main.pid && tid === main.tid && tdur)
    .map(({ tdur }) => (tdur / 1000) * PHONE_FACTOR);
  return {
    'blocking ms': tasks.reduce((sum, ms) => sum + Math.max(ms - LONG_TASK_MS, 0), 0),
    'longest task ms': Math.max(...tasks),
  };
}

/** The bytes of a page whose only slider is far down, with the script that waits for it. */
export async function lazySize(tab) {
  await tab.page.goto(tab.url);
  await sleep(PUT_OFF_MS);
  return bytesServed(tab);
}

export async function cls(tab) {
  await tab.load();
  await tab.run(
    () =>
      new Promise((painted) => {
        window.shift = 0;
        const addShifts = (list) => list.getEntries().forEach(({ value }) => (window.shift += value));
        new PerformanceObserver(addShifts).observe({ type: 'layout-shift', buffered: true });
        new PerformanceObserver(() => painted()).observe({ type: 'paint', buffered: true });
      }),
  );
  await sleep(500);
  const visible = await tab.run(() =>
    document.querySelector('img').checkVisibility({ opacityProperty: true, visibilityProperty: true }),
  );
  tab.releaseScript();
  await tab.run(() => window.ready);
  await sleep(500);
  return { CLS: await tab.run(() => window.shift), 'visible before JS': visible };
}

export async function images(tab) {
  await tab.load();
  await sleep(1000);
  const loaded = await tab.run(() =>
    [...document.querySelectorAll('img[data-n="1"]')].some(
      (image) => image.complete && image.naturalWidth > 0,
    ),
  );
  return { requests: tab.servedFrom('img').length, 'next loaded': loaded };
}
