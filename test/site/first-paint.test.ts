// Markup that people will guess lies where it will lie, before the script comes. docs.test.ts does the same for the manual.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { shiftsOnArrival } from './support/boxes.js';
import { startBrowser, visit } from './support/browser.js';
import { serveWithPictures, times } from './support/pictures.js';
import { pageWith } from './support/servers.js';

const [browser, site] = await Promise.all([startBrowser(), serveWithPictures()]);
after(() => Promise.all([browser.close(), site.close()]));

const SIZES = { sized: 'width="300" height="200"', small: 'width="130" height="40"', unsized: '' };
const SLIDES = {
  'a picture': (picture) => picture,
  'a link': (picture) => `<a href="#more">${picture}</a>`,
  'a <picture>': (picture) => `<picture><source srcset="0.jpg" media="(max-width: 1px)">${picture}</picture>`,
  'a figure': (picture) => `<figure>${picture}<figcaption>A cup</figcaption></figure>`,
  'a card': (picture) => `<div>${picture}<p>A cup</p></div>`,
  'a <slider-slide>': (picture) => `<slider-slide>${picture}</slider-slide>`,
};
const LAYOUTS = [
  '',
  ...['1', '1.2', '2.5', '3', '8', '1 sm:2 lg:4', 'auto'].map((value) => `columns="${value}"`),
  'columns="auto" ticker',
];

for (const [kind, slide] of Object.entries(SLIDES)) {
  test(`nothing moves where a slide is ${kind}`, async () => {
    const sliders = Object.entries(SIZES).flatMap(([name, size]) =>
      LAYOUTS.map(
        (layout) =>
          `<image-slider aria-label='${name} ${layout}' ${layout}>${times(10, (at) => slide(`<img src="${at}.jpg" alt="A cup" ${size}>`))}</image-slider>`,
      ),
    );
    site.files.set('/page.html', pageWith(sliders.join(''), null));
    const problems = await visit(browser, `${site.url}/page.html`, async (page) =>
      assert.deepEqual(await shiftsOnArrival(page), []),
    );
    assert.deepEqual(problems, []);
  });
}
