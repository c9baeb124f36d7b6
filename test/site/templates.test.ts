import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { Liquid } from 'liquidjs';
import Twig from 'twig';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, ROOT, serve } from './support/servers.js';

const fenced = (language: string, page = 'cms.md'): string =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readFileSync(join(ROOT, 'docs', page), 'utf8'))![1];

const ENGINES: Record<string, (data: object) => string> = {
  Liquid: (data) => new Liquid({ strictFilters: true }).parseAndRenderSync(fenced('liquid'), data),
  Twig: (data) => Twig.twig({ data: fenced('twig'), rethrow: true }).render(data),
  'auto-escaped Twig': (data) =>
    String(Twig.twig({ data: fenced('twig'), rethrow: true, autoescape: true }).render(data)),
};

const DEFAULTS = { label: 'Photos', columns: '1', interval: 5000, autoplay: false, wrap: false };
const AWKWARD = `"Fish" & 'chips' <b>bold</b> &amp; “curly” > 日本`;
const photo = (overrides: object = {}) => ({
  url: 'espresso.jpg',
  alt: 'Coffee',
  width: 600,
  height: 400,
  ...overrides,
});

const site = await serve(join(ROOT, 'photos'));
addCdnFiles(site);
const browser = await startBrowser();
after(() => Promise.all([browser.close(), site.close()]));

async function readSlider() {
  const slider = document.querySelector('image-slider')!;
  await customElements.whenDefined('image-slider');
  await slider.updateComplete;
  await slider.querySelector('img')?.decode();
  const { ariaLabel: label, columns, interval, autoplay, wrap, pageCount } = slider;
  return {
    settings: { label, columns, interval, autoplay, wrap },
    pageCount,
    height: slider.offsetHeight,
    tags: [...new Set([...slider.querySelectorAll('*')].map(({ localName }) => localName))],
    slides: slider.slides.map((slide) => ({
      image: Object.fromEntries(
        [...slide.querySelector('img')!.attributes].map(({ name, value }) => [name, value]),
      ),
      caption: slide.querySelector('[slot=caption]')?.textContent ?? null,
    })),
  };
}

/** Opens markup in a page that is set up as the doc says. */
async function open(markup: string) {
  site.files.set('/index.html', `<!doctype html>${fenced('html', 'install.md')}${markup}`);
  let slider!: Awaited<ReturnType<typeof readSlider>>;
  const problems = await visit(browser, site.url, async (page) => (slider = await page.evaluate(readSlider)));
  return { ...slider, problems };
}

for (const [engine, render] of Object.entries(ENGINES)) {
  describe(`the ${engine} recipe`, () => {
    const show = (gallery: object) => open(render({ gallery }));

    test('renders a gallery with every field', async () => {
      const { settings, slides, height, problems } = await show({
        title: 'Autumn',
        columns: '1 md:2',
        interval: '4s',
        autoplay: true,
        wrap: false,
        photos: [{ url: 'autumn-ridge.jpg', alt: 'A ridge', width: 1920, height: 1278, caption: 'October' }],
      });
      assert.deepEqual(settings, {
        label: 'Autumn',
        columns: '1 md:2',
        interval: 4000,
        autoplay: true,
        wrap: false,
      });
      const image = {
        src: 'autumn-ridge.jpg',
        alt: 'A ridge',
        width: '1920',
        height: '1278',
        loading: 'eager',
      };
      assert.deepEqual(slides, [{ image, caption: 'October' }]);
      assert.ok(height > 300, `The slider is ${height} px high.`);
      assert.deepEqual(problems, []);
    });

    test('keeps quotes and markup as text', async () => {
      const url = 'espresso.jpg?a="1"&copy=2';
      const [width, height] = ['600" title="wide', '400" title="high'];
      const { settings, slides, tags, problems } = await show({
        title: AWKWARD,
        photos: [photo({ url, alt: AWKWARD, caption: AWKWARD, width, height })],
      });
      assert.equal(settings.label, AWKWARD);
      assert.deepEqual(slides, [
        { image: { src: url, alt: AWKWARD, width, height, loading: 'eager' }, caption: AWKWARD },
      ]);
      assert.deepEqual(tags, ['slider-slide', 'img', 'p']);
      assert.deepEqual(problems, []);
    });

    test('keeps a mistyped setting in its own attribute, where it gives a warning', async () => {
      const { settings, problems } = await show({
        columns: '2" wrap="',
        interval: '900" autoplay="',
        photos: [photo()],
      });
      assert.deepEqual(settings, DEFAULTS);
      assert.deepEqual(problems.map((problem) => /cannot read (\w+)/.exec(problem)?.[1]).sort(), [
        'columns',
        'interval',
      ]);
    });

    for (const empty of ['', null, undefined, false]) {
      test(`takes ${JSON.stringify(empty)} as off or missing`, async () => {
        // Only a flag is ever false.
        const text = empty === false ? undefined : empty;
        const { settings, slides, pageCount, problems } = await show({
          ...{ title: text, columns: text, interval: text, autoplay: empty, wrap: empty },
          photos: [
            photo({ url: text }),
            photo({ alt: text, caption: text }),
            photo({ url: ' ' }),
            photo({ caption: ' ' }),
          ],
        });
        assert.deepEqual(settings, DEFAULTS);
        assert.deepEqual(
          slides.map(({ image, caption }) => [image.alt, image.loading, caption]),
          [
            ['', 'eager', null],
            ['Coffee', 'lazy', null],
          ],
        );
        assert.equal(pageCount, 2);
        assert.deepEqual(problems, []);
      });
    }

    test('takes numbers, and a flag that is on', async () => {
      const photos = Array.from({ length: 7 }, () => photo());
      const { settings, pageCount, problems } = await show({
        columns: 3,
        interval: 2500,
        wrap: true,
        photos,
      });
      assert.deepEqual(settings, {
        label: 'Photos',
        columns: '3',
        interval: 2500,
        autoplay: false,
        wrap: true,
      });
      assert.equal(pageCount, 3);
      assert.deepEqual(problems, []);
    });

    test('shows nothing for no photos', async () => {
      const { pageCount, height, problems } = await show({ autoplay: true, photos: [] });
      assert.deepEqual({ pageCount, height, problems }, { pageCount: 0, height: 0, problems: [] });
    });
  });
}
