// How the CDN files find each other. The effects add-on stands for them all.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startBrowser, visit } from './support/browser.js';
import { addCdnFiles, ROOT, serve } from './support/servers.js';

const ADD_ON = 'image-slider.effects.js';
const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">`;

const sliderWith = (effect) => `<image-slider effect="${effect}">${'<p>Slide</p>'.repeat(5)}</image-slider>`;
const tag = (src, attributes = '') => `<script src="${src}" ${attributes}></script>`;
const pageOf = (head, body = sliderWith('coverflow').repeat(2)) =>
  `<!doctype html><title>Page</title>${head}${body}`;

/** In coverflow, the second slide stands turned beside the first. */
const isTurned = () => {
  const [first, second] = [...document.querySelectorAll('p')].map((slide) => slide.getBoundingClientRect());
  return !!customElements.get('image-slider') && second.width > 0 && second.width < first.width * 0.7;
};

describe('an add-on with script tags', () => {
  let browser, site, cdn, folder;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'image-slider-add-ons-'));
    [browser, site, cdn] = await Promise.all([startBrowser(), serve(folder), serve(folder)]);
    for (const place of ['/lib', '/alone', '/mixed']) addCdnFiles(site, place);
    addCdnFiles(cdn, '/v1');
    site.files.delete(`/alone/${ADD_ON}`);
    site.files.set(
      `/mixed/${ADD_ON}`,
      `${site.files.get(`/lib/${ADD_ON}`)}`.replace(/\d+\.\d+\.\d+\+\w+/, '0.0.1'),
    );
  });
  after(async () => {
    await Promise.all([browser.close(), site.close(), cdn.close()]);
    rmSync(folder, { recursive: true });
  });

  async function open(html, use = (page) => page.waitForFunction(isTurned)) {
    site.files.set('/page.html', html);
    let fetched;
    const problems = await visit(browser, `${site.url}/page.html`, async (page) => {
      await use(page);
      const names = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      fetched = names.filter((name) => name.includes(ADD_ON)).length;
    });
    return { problems, fetched };
  }

  for (const kind of ['', 'defer', 'type="module"']) {
    const [main, addOn] = [tag('lib/image-slider.js', kind), tag(`lib/${ADD_ON}`, kind)];
    for (const [how, head] of Object.entries({
      'is fetched from beside the script': main,
      'may come first': addOn + main,
      'may come second': main + addOn,
      'is fetched under a strict policy with Trusted Types': STRICT + main,
    })) {
      it(`${how}, once: <script ${kind}>`, async () => {
        assert.deepEqual(await open(pageOf(head)), { problems: [], fetched: 1 });
      });
    }

    it(`is fetched from another origin: <script ${kind}>`, async () => {
      cdn.headers['access-control-allow-origin'] = '*';
      const result = await open(pageOf(tag(`${cdn.url}/v1/image-slider.js?v=1`, kind)));
      assert.deepEqual(result, { problems: [], fetched: 1 });
    });
  }

  it('is fetched from an origin that sends no CORS header', async () => {
    delete cdn.headers['access-control-allow-origin'];
    const { problems } = await open(pageOf(tag(`${cdn.url}/v1/image-slider.js`)));
    assert.deepEqual(
      problems.filter((line) => !/CORS|ERR_FAILED/.test(line)),
      [],
    );
  });

  it('is read from a disk', async () => {
    cpSync(join(ROOT, 'dist/cdn'), folder, { recursive: true });
    writeFileSync(join(folder, 'disk.html'), pageOf(tag('image-slider.js')));
    const problems = await visit(browser, pathToFileURL(join(folder, 'disk.html')).href, (page) =>
      page.waitForFunction(isTurned),
    );
    assert.deepEqual(problems, []);
  });

  it('is in the file that holds them all', async () => {
    assert.deepEqual(await open(pageOf(tag('alone/image-slider.all.js'))), { problems: [], fetched: 0 });
  });

  it('is fetched only when a slider first needs it', async () => {
    const html = pageOf(tag('lib/image-slider.js'), sliderWith('fade'));
    assert.deepEqual(await open(html, (page) => page.waitForNetworkIdle()), { problems: [], fetched: 0 });
    const changed = await open(html, async (page) => {
      await page.$eval('image-slider', (slider) => (slider.effect = 'coverflow'));
      await page.waitForFunction(isTurned);
    });
    assert.deepEqual(changed, { problems: [], fetched: 1 });
  });

  for (const [name, markup] of Object.entries({
    nested: `<image-slider slide-selector="li" columns="2"><ul>${'<li style="height:90px">Slide</li>'.repeat(6)}</ul></image-slider>`,
    data: `<image-slider slide-count="500" index="0">${[0, 1].map((at) => `<p data-index="${at}" style="height:90px;margin:0">Slide</p>`).join('')}</image-slider>`,
    rows: `<image-slider rows="2" columns="2">${'<p style="height:90px">Slide</p>'.repeat(6)}</image-slider>`,
  })) {
    it(`shifts nothing while ${name} is on its way, nor when it comes`, async () => {
      const file = `/lib/image-slider.${name}.js`;
      const code = site.files.get(file);
      let release;
      site.files.set(file, new Promise((resolve) => (release = () => resolve(code))));
      const later = `<script>onload = () => document.head.append(Object.assign(document.createElement('script'), { src: 'lib/image-slider.js' }))</script>`;
      const { problems } = await open(
        pageOf(`<link rel="stylesheet" href="lib/image-slider.css">${later}`, `${markup}<h1>After</h1>`),
        async (page) => {
          const boxes = () =>
            page.$$eval('h1, image-slider, :is(li, p):nth-child(-n + 2)', (all) =>
              all
                .map((each) => each.getBoundingClientRect())
                .map((box) => (box.right < 0 || box.left > innerWidth ? 'out of view' : JSON.stringify(box))),
            );
          await page.waitForSelector('image-slider:defined');
          const waiting = await boxes();
          release();
          await page.waitForFunction(() => !document.querySelector('image-slider:not(:state(drawn))'));
          assert.deepEqual(await boxes(), waiting);
        },
      );
      assert.deepEqual(problems, []);
    });
  }

  for (const [markup, script] of [
    ['<image-slider index="3" slide-selector="p"><div><p>0<p>1<p>2<p>3<p>4</div></image-slider>', ''],
    ['<image-slider index="3" slide-count="9"><p data-index="3">3</p></image-slider>', ''],
    [
      '<image-slider index="3"></image-slider>',
      `Object.assign(document.querySelector('image-slider'), {
        items: [0, 1, 2, 3, 4],
        renderItem: (item) => Object.assign(document.createElement('p'), { textContent: item }),
      })`,
    ],
  ]) {
    it(`keeps the index until it has come: ${markup.slice(0, 50)}`, async () => {
      const html = pageOf(tag('lib/image-slider.js', 'defer'), `${markup}<script>${script}</script>`);
      const { problems } = await open(html, (page) =>
        page.waitForFunction(() => {
          const { index, visibleSlides } = document.querySelector('image-slider');
          return index === 3 && visibleSlides[0]?.textContent === '3';
        }),
      );
      assert.deepEqual(problems, []);
    });
  }

  it('opens on the wrapped slide that the address names, once it has come', async () => {
    const body = `<image-slider slide-selector="p"><div><p>0<p>1<p id="two">2<p>3</div></image-slider>
      <script>history.replaceState(null, '', '#two')</script>`;
    const { problems } = await open(pageOf(tag('lib/image-slider.js', 'defer'), body), (page) =>
      page.waitForFunction(() => document.querySelector('image-slider').visibleSlides[0]?.id === 'two'),
    );
    assert.deepEqual(problems, []);
  });

  for (const [place, why, message] of [
    ['alone', 'is missing', /effect="coverflow" needs image-slider\.effects\.js beside the script/],
    ['mixed', 'is of another version', /image-slider\.effects\.js is version 0\.0\.1, and cannot be used/],
  ]) {
    it(`leaves a plain slider and one warning if it ${why}`, async () => {
      const { problems } = await open(
        pageOf(tag(`${place}/image-slider.js`), sliderWith('coverflow')),
        async (page) => {
          await page.waitForFunction(
            () => document.querySelector('p').offsetWidth === document.body.offsetWidth,
          );
          await page.click('image-slider >>> [part=next]');
          await page.waitForFunction(() => document.querySelector('image-slider').index === 1);
        },
      );
      const warnings = problems.filter((line) => line.startsWith('console.warn'));
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], message);
    });
  }
});
