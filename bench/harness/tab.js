import { PAGE_DEFAULTS, pageHtml } from './page.js';
import { serve } from './server.js';

/** A fresh origin, tab and renderer for one sample, parked on a blank page until `load()`. */
export async function openTab(context, pictures, subject, { media, ...pageOptions }) {
  const options = { ...PAGE_DEFAULTS, ...pageOptions };
  let releaseScript;
  const scriptGate = options.holdScript && new Promise((resolve) => (releaseScript = resolve));
  const html = pageHtml(subject, options);
  const server = await serve({
    html,
    files: subject.files,
    pictures,
    scriptGate,
    media,
    asOnTheWeb: options.asOnTheWeb,
  });
  const page = await context.newPage();
  // The same origin, so the measured page reuses this renderer and its CPU clock.
  await page.goto(`${server.url}blank`);
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });

  // Plain CDP, because page.evaluate would run Playwright's own script on the measured thread.
  async function run(inPage, ...args) {
    const { result, exceptionDetails: error } = await cdp.send('Runtime.evaluate', {
      expression: `(${inPage})(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (error) throw new Error(error.exception?.description ?? error.text);
    return result.value;
  }

  async function counters() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  return {
    subject,
    options,
    page,
    cdp,
    run,
    counters,
    releaseScript,
    url: server.url,
    servedFrom: server.servedFrom,
    async load() {
      await page.goto(server.url, {
        waitUntil: options.holdScript ? 'commit' : 'domcontentloaded',
        timeout: 0,
      });
      if (!options.holdScript) await run(() => window.ready);
    },
    /** What the renderer spends while `work` runs. */
    async cost(work) {
      const before = await counters();
      await work();
      const after = await counters();
      const spent = (name) => after[name] - before[name];
      return {
        mainMs: spent('ThreadTime') * 1000,
        rendererMs: spent('ProcessTime') * 1000,
        scriptMs: spent('ScriptDuration') * 1000,
        styleMs: spent('RecalcStyleDuration') * 1000,
        layoutMs: spent('LayoutDuration') * 1000,
        layouts: spent('LayoutCount'),
        restyles: spent('RecalcStyleCount'),
      };
    },
    async retained() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes } = await counters();
      return { heapKb: JSHeapUsedSize / 1024, nodes: Nodes };
    },
    /** A figure only counts if the slider really shows the slide it should. */
    async expectSlide(index, hint = '') {
      if (await run((index) => !!window.shownImage(index), index)) return;
      throw new Error(`slide ${index + 1} is not showing${hint}`);
    },
    async close() {
      await page.close();
      server.close();
    },
  };
}
