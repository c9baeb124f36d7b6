// What the plugin directory asks for: a readme, the source of built files, and texts that can be translated.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { TEMPLATE, translationTemplate } from '../../integrations/wordpress/translation-template.js';
import { CHECKOUT } from '../package/support/shell.js';
import { addPlugin, publish, site, useSite } from './support/posts.js';
import { SUITE } from './support/site.js';
import { editPost } from './support/visits.js';

useSite({ isInstalled: true });

const installed = (path) => join(site.root, 'wp-content/plugins/image-slider', path);
const read = (path) => readFileSync(installed(path), 'utf8');
const field = (path, name) => new RegExp(`${name}: +(.*)`).exec(read(path))[1];

it("has the package's version, and names the WordPress that it is tested on", () => {
  const { version } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  assert.deepEqual(
    [field('readme.txt', 'Stable tag'), field('image-slider.php', 'Version')],
    [version, version],
  );
  assert.ok(read('readme.txt').includes(`\n= ${version} =\n`));
  const tested = site.php('return wp_get_wp_version();').split('.').slice(0, 2).join('.');
  assert.equal(field('image-slider.php', 'Requires at least'), field('readme.txt', 'Requires at least'));
  assert.equal(field('readme.txt', SUITE === 'sid' ? 'Tested up to' : 'Requires at least'), tested);
});

it('comes with the source of each built file', () => {
  const scripts = readdirSync(installed('cdn')).filter((name) => name.endsWith('.js'));
  assert.ok(scripts.includes('image-slider.lazy.min.js'));
  const maps = scripts.map((name) => /sourceMappingURL=(\S+)\s*$/.exec(read(`cdn/${name}`))[1]);
  for (const map of [...maps, 'image-slider.css.map'])
    assert.ok(JSON.parse(read(`cdn/${map}`)).sourcesContent.join('').length > 100, map);
  assert.match(read('source/editor/slider-block.ts'), /registerBlockType/);
});

it('has a translation template with every text, each of which names its domain', async () => {
  const template = readFileSync(TEMPLATE, 'utf8');
  assert.equal(
    template,
    await translationTemplate(),
    'Run node integrations/wordpress/translation-template.js',
  );
  const calls = [...read('editor.js').matchAll(/\b_[_x]\(\s*"(.*?)"([^)]*)\)/g)];
  assert.ok(calls.length > 100);
  for (const [, text, rest] of calls) {
    assert.match(rest, /"image-slider"\s*$/, text);
    assert.ok(template.includes(`msgid "${text}"`), text);
  }
  assert.equal(template.match(/translators: %s/g).length, template.match(/msgid .*%s/g).length);
});

it('shows a translation in the editor', async (test) => {
  const messages = { '': { domain: 'messages', lang: 'de' }, 'Add a slide': ['Folie hinzufügen'] };
  const script = createHash('md5').update('editor.js').digest('hex');
  writeFileSync(
    installed(`languages/image-slider-de_DE-${script}.json`),
    JSON.stringify({ locale_data: { messages } }),
  );
  const catalogue = read('languages/image-slider.pot').replace(
    /(msgctxt "block title"\n.*\nmsgstr )""/,
    '$1"Diashow"',
  );
  execFileSync('msgfmt', ['-o', installed('languages/image-slider-de_DE.mo'), '-'], { input: catalogue });
  addPlugin(test, "add_filter('locale', fn () => 'de_DE');");
  const { canvas } = await editPost(test, publish('<!-- wp:image-slider/slider /-->'));
  await canvas.waitForSelector('[data-title=Diashow] button::-p-text(Folie hinzufügen)');
});
