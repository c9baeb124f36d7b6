// The files of a Vite build. test/site/vite-build.test.ts opens such builds in a browser.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, test } from 'node:test';
import sharp from 'sharp';
import { build, createLogger, type InlineConfig } from 'vite';
import { tagsIn } from '../../../../origin/src/static/tags.js';
import { imageOrigin } from '../../../../origin/src/vite.js';
import { newFolder, quadrants, replacePackage, writeFiles } from '../harness.js';

// It would only take time, as no picture here has a face.
beforeEach((context) => replacePackage(context, '@vladmandic/face-api'));

async function built(
  html: string,
  { publish, ...config }: InlineConfig = {},
  files = {},
  root = newFolder(),
) {
  await writeFiles(root, {
    'index.html': `<!doctype html>${html}`,
    'photos/a b.jpg': quadrants(30, 20).jpeg(),
    ...files,
  });
  const warnings: string[] = [];
  const notes: string[] = [];
  const { output } = await build({
    root,
    configFile: false,
    plugins: [imageOrigin({ root: 'photos', cacheBytes: 0, publish })],
    logLevel: 'info',
    customLogger: {
      ...createLogger('silent'),
      info: (message) => void notes.push(message),
      warn: (message) => void warnings.push(message),
    },
    build: { write: false },
    ...config,
  });
  const contents = new Map(
    output.map(({ fileName, source, code }) => [fileName, Buffer.from(source ?? code)]),
  );
  const page = String(contents.get('index.html'));
  return {
    page,
    contents,
    leftOut: Number(/Left out (\d+) photo/.exec(notes.join())?.[1] ?? 0),
    named: warnings.flatMap((line) => /image-slider-origin\S* (\S+): /.exec(line)?.[1] ?? []),
    valuesOf: (tag: string, name: string) =>
      tagsIn(page)
        .filter((each) => each.name === tag)
        .map(({ attributes }) => attributes.get(name)?.value),
    describe: async (address: string) => {
      const { format, width } = await sharp(contents.get(address.replace(/^\//, ''))).metadata();
      return `${format} ${width}`;
    },
  };
}

const preview = (address: string) => `<meta property="og:image" content="${address}">`;

test('addresses in HTML and CSS become files, and one in a script is named', async () => {
  const { valuesOf, describe, contents, named } = await built(
    `<link rel="stylesheet" href="/look.css"><script type="module" src="/main.js"></script>
    <img src="/media/w_5/a%20b.jpg" srcset="/media/c_fill,w_6,h_6/a%20b.jpg 2x" style="background: url(/media/w_7/a%20b.jpg)">
    <image-slider image-base="/media"><slider-slide src="a b.jpg" transformation="w_8"></slider-slide>
    <slider-slide src="a b.jpg"></slider-slide></image-slider>`,
    {},
    {
      'look.css': 'p { background: url("/media/w_9/a b.jpg") }',
      'main.js': 'console.log("/media/w_3/a.jpg")',
    },
  );
  const sheet = String([...contents].find(([name]) => name.endsWith('.css'))![1]);
  const [transformed, plain] = valuesOf('slider-slide', 'src');
  const places = [...['src', 'srcset', 'style'].map((name) => valuesOf('img', name)[0]), transformed, sheet];
  const made = await Promise.all(places.map((text) => describe(/image-slider\/\w+\.\w+/.exec(text!)![0])));
  assert.deepEqual(made, ['jpeg 5', 'jpeg 6', 'jpeg 7', 'webp 8', 'jpeg 9']);
  assert.deepEqual([plain, named], ['a b.jpg', ['/media/w_3/a.jpg']]);
});

test("the added script has Vite's nonce, if there is one", async () => {
  const html = '<script type="module">console.log(1)</script>';
  assert.deepEqual((await built(html, { html: { cspNonce: '{{ nonce }}' } })).valuesOf('script', 'nonce'), [
    '{{ nonce }}',
    '{{ nonce }}',
  ]);
  assert.doesNotMatch((await built(html)).page, /nonce=/);
});

test('a full address under the base stays as written, and gets a file at its path', async () => {
  const [card, other] = [
    'https://site.example/media/image/upload/c_fill,w_12,h_6/f_auto/a%20b.jpg?v=1',
    '//site.example/media/w_4/a%20b.png',
  ];
  const { valuesOf, describe, named } =
    await built(`${preview(card)}${preview(card)}<link rel="image_src" href="${other}">
    <script type="application/ld+json">{ "image": "https:\\/\\/site.example\\/media\\/w_5\\/a%20b.jpg" }</script>`);
  assert.deepEqual(
    [valuesOf('meta', 'content'), valuesOf('link', 'href'), named],
    [[card, card], [other], []],
  );
  const files = [
    'media/image/upload/c_fill,w_12,h_6/f_auto/a b.jpg',
    'media/w_4/a b.png',
    'media/w_5/a b.jpg',
  ];
  assert.deepEqual(await Promise.all(files.map(describe)), ['jpeg 12', 'png 4', 'jpeg 5']);
});

test("a preview that can get no file is named, and another site's /media is left in peace", async () => {
  const [inside, outside, missing] = ['site/media/a%20b.jpg', 'media/a%20b.jpg', 'site/media/none.jpg'].map(
    (path) => `https://site.example/${path}`,
  );
  const html = `${[inside, outside, missing].map(preview).join('')}<a href="https://other.example/media/x.jpg">x</a>`;
  const { named, describe } = await built(html, { base: '/site/' });
  assert.deepEqual([named, await describe('media/a b.jpg')], [[outside, missing], 'jpeg 30']);
});

test('a recycle bin is left out of a build, and a link out of the folder is named', async () => {
  const root = newFolder();
  await writeFiles(root, { 'photos/#recycle/secret.jpg': quadrants().jpeg() });
  symlinkSync(newFolder(), join(root, 'photos/linked'));
  const { named, contents, valuesOf } = await built('<p>', { publish: ['**'] }, {}, root);
  const script = String(contents.get(valuesOf('script', 'src')[0]!.slice(1)));
  assert.deepEqual(
    [named, script.includes('a b.jpg'), script.includes('secret')],
    [['linked/'], true, false],
  );
});

/** Builds a site with these photos, each of a width of its own, and gives those of which it has any picture. */
async function published(photos: string[], html: string, config = {}, files = {}) {
  const originals = photos.map((name, at) => [`photos/${name}`, quadrants(2 + at, 2).png()]);
  const site = await built(html, config, { ...Object.fromEntries(originals), ...files });
  const pictures = [...site.contents].filter(([name]) => /^image-slider\/.*\.(?!js)/.test(name));
  const widths = await Promise.all(pictures.map(async ([, bytes]) => (await sharp(bytes).metadata()).width));
  return { ...site, photos: photos.filter((_, at) => widths.includes(2 + at)) };
}

test('a build publishes the photos that its files name, and says how many it left out', async () => {
  const named = [
    'slide.png',
    'bare.png',
    'template.png',
    'data.png',
    'inline.png',
    "it's é.png",
    'key.png',
    'trip/json.png',
  ];
  const unnamed = ['private.png', 'words.png', 'comment.png', 'elsewhere.png', 'trip/slide.png'];
  const { photos, leftOut, contents } = await published(
    [...named, ...unnamed],
    `<image-slider image-base="/media"><slider-slide src="slide.png" alt="words.png"></slider-slide>
      <slider-slide src="bare"></slider-slide></image-slider>
    <template><slider-slide src="template.png"></slider-slide></template>
    <image-slider image-base="https://cloud.example/demo"><slider-slide src="elsewhere.png"></slider-slide></image-slider>
    <p data-photos='["data.png"]' class="private">"words.png" <!-- "comment.png" -->
    <script>show('inline.png')</script><script type="module" src="/main.js"></script>`,
    {},
    {
      'main.js': `show("it's é.png", { src: 'key', kind: 'private' }, '/icons/private.png')`,
      'public/slides.json': '\ufeff[{ "src": "trip\\/json.png" }]',
    },
  );
  // `a b.jpg` is left out too.
  assert.deepEqual([photos, leftOut], [named, unnamed.length + 1]);
  assert.doesNotMatch(String([...contents].find(([name]) => /^image-slider.*js$/.test(name))![1]), /private/);
});

test('a photo that the site shows only transformed is not published as it is', async () => {
  const { photos, leftOut } = await published(
    ['a.png', 'b.png', 'c.png', 'd.png'],
    `<image-slider image-base="/media" transformation="w_9"><slider-slide src="a.png"></slider-slide></image-slider>
    <img src="/media/w_9/b.png">${preview('https://site.example/media/w_9/c.png')}<script type="module" src="/main.js"></script>`,
    {},
    { 'main.js': 'show("/media/w_9/d.png")' },
  );
  assert.deepEqual([photos, leftOut], [[], 1]);
});

test('publish adds photos by patterns, and names a pattern that matches none', async () => {
  const wanted = ['shop/1.png', 'shop/deep/2.png', 'top.PNG', 'My (old) trip/3.png'];
  const { photos, named } = await published([...wanted, 'shop/drafts/4.png', 'other/5.png'], '<p>', {
    publish: ['./shop/', '!shop/drafts/**', '*.png', 'My (old) trip/3.png', 'shpo/**'],
  });
  assert.deepEqual([photos, named], [wanted, ['shpo/**']]);
  assert.throws(() => imageOrigin({ root: 'photos', publish: true }), /"publish": expected patterns/);
});
