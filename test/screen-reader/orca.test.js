// What a real screen reader says. With SHOW_SPEECH=1, all of it is printed.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { addCdnFiles, pageWith, ROOT, serve } from '../site/support/servers.js';
import { startOrca } from './support.js';

const ALTS = ['A sunset', 'A ridge', 'A meadow', 'A stream'];
const images = ALTS.map((alt) => `<img src="espresso.jpg" alt="${alt}" width="600" height="200">`);
const slider = (attributes, slides = images.join('')) =>
  `<image-slider aria-label="Landscapes" ${attributes}>${slides}</image-slider>`;

let orca, site;
let pages = 0;
before(async () => {
  site = await serve(join(ROOT, 'photos'));
  addCdnFiles(site);
  orca = await startOrca();
});
after(() => Promise.all([orca?.stop(), site.close()]));

/** Opens a page with focus on a link before the slider. */
async function open(markup) {
  const path = `/${++pages}.html`;
  site.files.set(path, pageWith(`<p><a href="#a">Start</a></p>${markup}<p>The end</p>`));
  await orca.page.goto(site.url + path, { waitUntil: 'networkidle0' });
  await orca.page.bringToFront();
  await orca.idle();
  await orca.page.focus('a');
  await orca.idle();
  await orca.hear(/Start|Finished loading/);
}

const quiet = () =>
  orca.page.waitForFunction(
    () => !document.querySelector('image-slider').shadowRoot.querySelector('[aria-live]').textContent,
  );

it('says what has arrived, and leaves no stray line', async () => {
  await open(slider(''));
  await orca.press('Tab', /Landscapes.*Previous slide/);
  await orca.press('Tab', /Next slide/);
  await orca.press('Return', /A ridge, 2 of 4/);
  await quiet();
  await orca.press('Tab', /Page 2 of 4/);
  assert.doesNotMatch(await orca.press('Down', /The end/), /A ridge/);
});

it('says the position once on the dots', async () => {
  await open(slider('arrows="none"'));
  await orca.press('Tab', /Page 1 of 4/);
  await orca.press('Insert+a', /Focus mode/);
  assert.equal((await orca.press('Right', /^(?=.*A ridge)(?=.*Page 2)/)).match(/2 of 4/g).length, 1);
});

it('names thumbnails by their pictures', async () => {
  await open(slider('arrows="none" pagination="thumbnails"'));
  await orca.press('Tab', /A sunset, 1 of 4/);
});

it('reaches every link of a ticker, which stops', async () => {
  await open(slider('ticker columns="2"', images.map((image) => `<a href="#b">${image}</a>`).join('')));
  await orca.press('Tab', /Landscapes.*Play slideshow/);
  for (const alt of ALTS) await orca.press('Tab', new RegExp(`${alt}.*link`));
});

it('reads a grid as plain pictures', async () => {
  await open(slider('layout="grid" columns="1"'));
  for (const alt of ALTS) assert.doesNotMatch(await orca.press('g', new RegExp(alt)), /carousel|slide|of 4/);
});

it('speaks of slides in a wrapper', async () => {
  await open(slider('slide-selector="li"', `<ul><li>${images.join('<li>')}</ul>`));
  await orca.press('Tab', /Previous slide/);
  await orca.press('Tab', /Next slide/);
  await orca.press('Return', /A ridge, 2 of 4/);
});

it('counts all slides from data', async () => {
  const items = "Array.from({ length: 1e6 }, (_, at) => ({ src: 'espresso.jpg', alt: 'Cup ' + (at + 1) }))";
  await open(
    `${slider('index="4999"', '')}<script>document.querySelector('image-slider').items = ${items}</script>`,
  );
  await orca.press('Tab', /Previous slide/);
  await orca.press('Tab', /Next slide/);
  await orca.press('Return', /Cup 5001, 5,001 of 1,000,000/);
});

it('goes into the lightbox, through it, and back', async () => {
  await open(slider('lightbox arrows="none" pagination="none"'));
  await orca.press('Tab', /1 of 4/);
  await orca.press('Tab', /Enlarge/);
  await orca.press('Return', /Landscapes dialog/);
  await orca.press('Tab', /Zoom out/);
  await orca.press('Tab', /Zoom in/);
  await orca.press('Tab', /Close/);
  await orca.press('Tab', /Previous slide/);
  await orca.press('Tab', /Next slide/);
  assert.equal((await orca.press('Return', /A ridge, 2 of 4/)).match(/2 of 4/g).length, 1);
  await orca.press('Escape', /Enlarge/);
});
