// Uses a page as a person does: by what is on screen, with a real mouse.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../runner/chromium.js';

const PATIENCE_MS = 15_000;

let browser;
after(async () => (await browser)?.close());

/** Runs in the page. Takes an id or a selector. Gives the names of the slides in that slider's box, or "moving" if one is cut off. */
function slidesInView(id) {
  const slider = document.getElementById(id) ?? document.querySelector(id);
  if (!slider) return 'no slider';
  const box = slider.getBoundingClientRect();
  const seen = [...slider.querySelectorAll(':scope > :is(slider-slide, p, img)')]
    .filter((slide) => slide.checkVisibility({ visibilityProperty: true }))
    .map((slide) => ({
      text: slide.localName === 'img' ? slide.alt : slide.textContent.trim(),
      rect: slide.getBoundingClientRect(),
    }))
    .filter(({ rect }) => rect.width && rect.right > box.left + 1 && rect.left < box.right - 1)
    .sort((a, b) => a.rect.left - b.rect.left);
  const isCutOff = ({ rect }) => rect.left < box.left - 1 || rect.right > box.right + 1;
  return seen.some(isCutOff) ? 'moving' : seen.map(({ text }) => text).join(' ');
}

class Visitor {
  /** Every warning and error that the page has logged or thrown. */
  complaints = [];

  constructor(page) {
    this.page = page;
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on(
      'console',
      (message) => /warn|error/.test(message.type()) && this.complaints.push(message.text()),
    );
  }

  /** Looks once a frame until `read` gives what is expected. */
  async waitFor(read, expected) {
    const deadline = Date.now() + PATIENCE_MS;
    let actual;
    while (!isDeepStrictEqual((actual = await read()), expected) && Date.now() < deadline) await this.frame();
    assert.deepEqual(actual, expected);
  }

  frame = () => this.page.evaluate(() => new Promise(requestAnimationFrame));
  showing = (id = 'gallery') => this.page.evaluate(slidesInView, id);
  sees = (slides, id) => this.waitFor(() => this.showing(id), slides);
  reads = (selector, text) =>
    this.waitFor(() => this.page.$$eval(selector, ([found]) => found?.textContent.trim()), text);
  output = (name, text) => this.reads(`output[name=${name}]`, text);
  press = (label) => this.page.click(`button::-p-text(${label})`);

  layoutShift = () =>
    this.page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });

  async clickArrow(part, id = 'gallery') {
    const arrow = await this.page.waitForSelector(`#${id} >>> [part~=${part}]`, { visible: true });
    await arrow.click();
  }

  /** Before a pointer lifts, since a hard flick carries on for more than one page. */
  async rest() {
    for (let frame = 0; frame < 10; frame++) await this.frame();
  }

  /** Drags the gallery towards its next slide, by most of a column. */
  async drag() {
    const { x, y, width, height } = await (await this.page.$('#gallery')).boundingBox();
    await this.page.mouse.move(x + width * 0.7, y + height / 3);
    await this.page.mouse.down();
    await this.page.mouse.move(x + width * 0.3, y + height / 3, { steps: 8 });
    await this.rest();
    await this.page.mouse.up();
  }
}

/** Opens an address in a tab that closes with the test. */
export async function visit(test, url, { scripts = true, viewport } = {}) {
  browser ??= chromiumOptions().then((options) => puppeteer.launch(options));
  const page = await (await browser).newPage();
  test.after(() => page.close());
  const visitor = new Visitor(page);
  await page.setJavaScriptEnabled(scripts);
  if (viewport) await page.setViewport(viewport);
  await page.goto(url);
  return visitor;
}
