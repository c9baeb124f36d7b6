import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../test/runner/chromium.js';
import { openTab } from './tab.js';

/** Runs in the browser: ten different 960x540 JPEGs, as base64. */
const drawPictures = () =>
  Array.from({ length: 10 }, (_, index) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 960, height: 540 });
    const pen = canvas.getContext('2d');
    for (let x = 0; x < 960; x += 8) {
      pen.fillStyle = `hsl(${index * 36 + x / 8} 60% ${35 + (x % 96) / 4}%)`;
      pen.fillRect(x, 0, 8, 540);
    }
    Object.assign(pen, { fillStyle: '#fff', font: '200px sans-serif' }).fillText(index + 1, 400, 340);
    return canvas.toDataURL('image/jpeg', 0.8).split(',')[1];
  });

export async function launch() {
  const { executablePath, args } = await chromiumOptions();
  const browser = await chromium.launch({ executablePath, args });
  // One window for the whole run: each new one costs about a second of CPU, which competes with the sample.
  const desktop = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const scratch = await desktop.newPage();
  const pictures = (await scratch.evaluate(drawPictures)).map((data) => Buffer.from(data, 'base64'));

  return {
    version: browser.version(),
    /** Gives what `measure` makes of a new tab. `device` holds Playwright's context options. */
    async sample(subject, { device, ...options }, measure) {
      const context = device ? await browser.newContext(device) : desktop;
      const tab = await openTab(context, pictures, subject, options);
      try {
        return await measure(tab);
      } finally {
        await tab.close();
        if (device) await context.close();
      }
    },
    isConnected: () => browser.isConnected(),
    close: () => browser.close(),
  };
}
