// What it costs to get a slider on screen.
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';

export async function size(tab) {
  await tab.load();
  return bytesServed(tab);
}

export function bytesServed(tab) {
  const bodies = tab.servedFrom('lib').flatMap(({ body }) => (body.length ? [body] : []));
  const total = (pack) => bodies.reduce((sum, body) => sum + pack(body).length, 0);
  return {
    'min B': total((body) => body),
    'gzip B': total((body) => gzipSync(body, { level: 9 })),
    'brotli B': total(brotliCompressSync),
  };
}

export async function start(tab) {
  let ready;
  const settled = await tab.cost(async () => {
    ready = await tab.cost(tab.load);
    // Catches work that was merely put off.
    await sleep(300);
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
