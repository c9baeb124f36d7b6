// A site whose optimiser moves the scripts, minifies the stylesheets and defers the pictures.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, it } from 'node:test';
import {
  addPlugin,
  gallery,
  ids,
  images,
  publish,
  query,
  slider,
  useClassicTheme,
  useSite,
} from './support/posts.js';
import { enlargedFile, readPost } from './support/visits.js';

useSite({ isInstalled: true });
beforeEach((test) =>
  addPlugin(test, readFileSync(join(import.meta.dirname, 'support/optimiser.php'), 'utf8')),
);

const pageCounts = (page) => page.$$eval('image-slider', (all) => all.map(({ pageCount }) => pageCount));
/** The pieces of the slider's code that the script has fetched from the plugin's folder. */
const fetched = (requests) =>
  requests
    .flatMap((address) => /\/plugins\/image-slider\/cdn\/image-slider\.([\w-]+)\./.exec(address)?.[1] ?? [])
    .sort();

for (const optimise of ['copy,css', 'join,css', 'join,delay,css']) {
  it(`has its height before the script, and its add-ons, with ${optimise}`, async (test) => {
    const id = publish(slider({ lightbox: true }, images()) + query({ imageSlider: { wrap: true } }));
    const plain = await readPost(test, id);
    const size = await plain.sizeOf('image-slider');
    const search = `&optimise=${optimise}`;
    assert.equal(await (await readPost(test, id, { search, scripts: false })).sizeOf('image-slider'), size);

    const { visitor, page, requests, sizeOf } = await readPost(test, id, { search });
    await visitor.waitFor(() => pageCounts(page), [4, 3]);
    assert.equal(await sizeOf('image-slider'), size);
    await page.locator('image-slider img').click();
    await page.waitForSelector('image-slider >>> dialog[open]', { visible: true });
    assert.deepEqual([fetched(requests), visitor.complaints], [['core', 'lightbox', 'nested'], []]);
  });
}

const NEEDS = {
  '': [],
  'rows="2"': ['rows'],
  ticker: ['autoplay', 'repeat', 'scroll'],
  'snap="none"': ['scroll'],
  'effect="cube"': ['effects', 'flat-effects'],
  'rows="1" snap="page"': [],
  'lightbox hash': ['lightbox', 'sync'],
};

it('fetches just the code that each setting needs', async (test) => {
  for (const [settings, needed] of Object.entries(NEEDS)) {
    const id = publish(`[image_slider ids="${ids()}" ${settings}]`);
    const { visitor, page, requests } = await readPost(test, id, { search: '&optimise=join,css' });
    await visitor.waitFor(() => fetched(requests), ['core', ...needed].sort());
    assert.deepEqual(visitor.complaints, [], settings);
    await page.goto('about:blank');
  }
});

it('has the labels of a site in German', async (test) => {
  addPlugin(test, "add_filter('locale', fn () => 'de_DE');");
  useClassicTheme(test, '<main lang="de"><?php the_content(); ?></main>');
  const { page, requests } = await readPost(test, publish(slider({}, images())), {
    search: '&optimise=join,css',
  });
  await page.waitForSelector('image-slider >>> [part~=next][aria-label^=Nächste]', { visible: true });
  assert.deepEqual(fetched(requests), ['core', 'locales']);
});

it("finds the code of a slider in a theme's template", async (test) => {
  useClassicTheme(
    test,
    `<?php wp_print_styles('image-slider'); wp_enqueue_script('image-slider'); ?>
    <image-slider slide-selector="li"><ul><li>One<li>Two<li>Three</ul></image-slider>`,
  );
  const { visitor, page } = await readPost(test, publish(''), { search: '&optimise=join,css' });
  await visitor.waitFor(() => pageCounts(page), [3]);
  assert.deepEqual(visitor.complaints, []);
});

for (const optimise of ['lazy,join', 'rocket,join']) {
  it(`has thumbnails, pictures and a lightbox with ${optimise}`, async (test) => {
    const id = publish(gallery({ imageSlider: { pagination: 'thumbnails', lightbox: true } }));
    const { visitor, page, sizeOf } = await readPost(test, id, { search: `&optimise=${optimise}` });
    const loaded = (selector) =>
      page.$$eval(selector, (all) =>
        all.map((each) => each.naturalWidth > 0 && /\/([a-z]+)[^/]*\.jpg/.exec(each.currentSrc)?.[1]),
      );
    await visitor.waitFor(
      () => loaded('image-slider >>> [part~=dot] img'),
      ['autumn', 'dandelions', 'espresso', 'forest'],
    );
    assert.equal(await sizeOf('image-slider img'), '645x430');
    await page.locator('image-slider img').click();
    await page.waitForSelector('image-slider >>> dialog[open]', { visible: true });
    await page.keyboard.press('End');
    await visitor.waitFor(() => page.evaluate(enlargedFile), 'forest-stream.jpg');
    await page.keyboard.press('Escape');
    await visitor.waitFor(() => loaded('image-slider > :last-of-type > img'), ['forest']);
  });
}
