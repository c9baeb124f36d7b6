// Whole pages in an iframe, for what happens before the script arrives, or without it.
import { frames, once, stage, until } from './page.js';

export const STYLESHEET = '<link rel="stylesheet" href="/src/style.css">';

export async function openPage(body, { width = 700, head = STYLESHEET, scripts = true } = {}) {
  const iframe = document.createElement('iframe');
  iframe.style.cssText = `position:absolute;left:0;top:0;width:${width}px;height:590px;border:0`;
  if (!scripts) iframe.sandbox.value = 'allow-same-origin';
  iframe.srcdoc = `<!doctype html><html lang="en"><title>Page</title>${head}<body>${body}`;
  const loaded = once(iframe, 'load');
  stage.append(iframe);
  await loaded;
  await frames();
  const page = iframe.contentDocument;
  // So that an error in there fails the test too.
  iframe.contentWindow.addEventListener('error', ({ message }) =>
    dispatchEvent(new ErrorEvent('error', { message })),
  );
  return {
    iframe,
    page,
    window: iframe.contentWindow as typeof window,
    slider: page.querySelector('image-slider'),
    async loadScript(...addOns) {
      for (const name of addOns) await iframe.contentWindow.eval(`import('/src/features/${name}/index.ts')`);
      page.head.append(Object.assign(page.createElement('script'), { type: 'module', src: '/src/index.ts' }));
      await until(() => iframe.contentWindow.customElements.get('image-slider'));
      await frames(3);
    },
  };
}

/** Gives a function that tells the layout shift from now on. Only Chromium scores any. */
export function watchShift(window) {
  let shift = 0;
  if (window.PerformanceObserver.supportedEntryTypes.includes('layout-shift')) {
    new window.PerformanceObserver((list) =>
      list.getEntries().forEach(({ value }) => (shift += value)),
    ).observe({ type: 'layout-shift' });
  }
  return () => shift;
}
