import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import type { Page } from 'puppeteer-core';
import { expectWorkingLightbox, picturesShow, startBrowser, visit } from './support/browser.js';
import { ROOT, serve } from './support/servers.js';

const BUILD = join(ROOT, 'storybook-static');
assert.ok(existsSync(join(BUILD, 'index.json')), 'Run `npm run stories:build` first.');

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const stories: { id: string; tags: string[] }[] = Object.values(readJson(join(BUILD, 'index.json')).entries);
const elements: { tagName: string; attributes: { name: string }[]; cssProperties?: { name: string }[] }[] =
  readJson(join(ROOT, 'custom-elements.json')).modules.flatMap(({ declarations }) => declarations);

const site = await serve(BUILD);
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close()]));

async function checkSliders(page: Page, tags: string[]): Promise<void> {
  const scripted = !tags.includes('no-script');
  await page.waitForSelector('.example');
  const frame = tags.includes('framed') ? await (await page.$('.example iframe'))!.contentFrame() : page;
  // Without script it is polled from the outer page, since the frame runs no timers.
  await (scripted
    ? frame.waitForSelector('image-slider:defined')
    : page.waitForSelector('.example iframe[height]'));
  // A slider of `items` has no size until its add-on has come.
  if (scripted)
    await frame.waitForFunction(() =>
      [...document.querySelectorAll('image-slider')].every((each) => each.offsetHeight > 50),
    );
  const sliders = await frame.$$eval('image-slider', (found) =>
    found.map((slider) => ({
      defined: slider.matches(':defined'),
      sized: slider.offsetWidth > 200 && slider.offsetHeight > 50,
    })),
  );
  assert.ok(sliders.length, 'The story has no slider.');
  for (const slider of sliders) assert.deepEqual(slider, { defined: scripted, sized: true });
  if (!scripted) return;
  const slider = (await frame.$('image-slider'))!;
  const imagesArrive = async () => {
    await picturesShow(slider, { mayFail: tags.includes('broken-on-purpose') });
    // For those that load ahead.
    await page.waitForNetworkIdle({ idleTime: 0 });
  };
  await imagesArrive();
  await slider.evaluate(async (slider) => {
    slider.goTo(slider.slides.length - 1, { animate: false });
    await slider.updateComplete;
  });
  await imagesArrive();
}

for (const { id, tags } of stories) {
  test(`story ${id}`, async () => {
    const problems = await visit(browser, `${site.url}/iframe.html?id=${id}`, (page) =>
      tags.includes('lightbox-only') ? expectWorkingLightbox(page, '.example') : checkSliders(page, tags),
    );
    const broken = tags.includes('broken-on-purpose');
    const unexpected = problems.filter((problem) => !(broken && /404.*\/missing\.jpg/.test(problem)));
    assert.deepEqual(unexpected, []);
    if (broken) assert.ok(problems.length, 'The story is tagged as broken, and nothing failed.');
  });
}

test('a story credits the photographs that it shows', async () => {
  await visit(browser, `${site.url}/iframe.html?id=slider--one-slide`, async (page) => {
    await page.waitForSelector('footer');
    assert.deepEqual(
      await page.$$eval('footer li', (items) =>
        items.map((item) => [item.textContent, item.querySelector('a')?.href]),
      ),
      [['Autumn ridge: © 2018 Aitzol Berasategi, CC BY 4.0', 'https://creativecommons.org/licenses/by/4.0/']],
    );
  });
});

const CONTROLLED: Record<string, [story: string, attribute: string, value: string]> = {
  'image-slider': ['slider--wrap', 'effect', 'fade'],
  'slider-slide': ['slide--captions', 'effect', 'zoom'],
  'slider-lightbox': ['lightbox--news-article', 'crop', 'fit'],
  'slider-pagination': ['pagination--dots', 'type', 'numbers'],
  'slider-button': ['button--outside', 'action', 'previous'],
  'slider-progress': ['progress--time-bar', 'shape', 'ring'],
};

for (const { tagName, attributes, cssProperties = [] } of elements) {
  test(`the panel has working controls for <${tagName}>`, async () => {
    const [id, attribute, value] = CONTROLLED[tagName];
    const problems = await visit(browser, `${site.url}/?path=/story/${id}`, async (page) => {
      const select = (await page.waitForSelector(`select[id$="-${attribute}"]`))!;
      const rows = await page.$$eval('.docblock-argstable-body td:first-child', (cells) =>
        cells.map((cell) => cell.textContent),
      );
      const missing = [...attributes, ...cssProperties].filter(({ name }) => !rows.includes(name));
      assert.deepEqual(missing, []);
      const preview = await (await page.$('#storybook-preview-iframe'))!.contentFrame();
      await page.waitForNetworkIdle({ idleTime: 0 });
      await select.select(value);
      await preview.waitForSelector(`${tagName}[${attribute}="${value}"]`);
    });
    // Storybook's own interface warns of a deprecation in itself.
    assert.deepEqual(
      problems.filter((problem) => !problem.includes("prop on 'PopoverProvider'")),
      [],
    );
  });
}
