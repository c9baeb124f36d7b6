// Posts that the released plugin saved open and show as they did.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { looksOf } from './support/looks.js';
import { ids, publish, site, useSite } from './support/posts.js';
import { editPost } from './support/visits.js';

const read = (name) => readFileSync(join(import.meta.dirname, 'stored', name), 'utf8');
const LOOKS = JSON.parse(read('looks.json'));

useSite({ isInstalled: true });

function restore(name) {
  const uploads = site.php("return wp_upload_dir()['url'];");
  const content = read(`${name}.html`).replaceAll('%UPLOADS%', uploads).replaceAll('%SITE%', site.url);
  return publish(content.trim());
}

/** A post's blocks, with a Gallery's or a Query Loop's settings in either of the places that they have had. */
function blocksOf(content) {
  const levelled = ({ attrs: { metadata, ...attrs }, innerBlocks, ...rest }) => {
    const { imageSlider = attrs.imageSlider, ...others } = metadata ?? {};
    return { ...rest, attrs: { ...attrs, imageSlider, others }, innerBlocks: innerBlocks.map(levelled) };
  };
  return site.php('return parse_blocks($input);', content).map(levelled);
}

it('has the pictures and the news that the stored posts name', () => {
  for (const word of ['first', 'second', 'third']) publish(`The ${word} of the news.`);
  assert.equal(ids(), '5,6,7,8');
});

for (const [name, looks] of Object.entries(LOOKS)) {
  it(`shows the stored ${name} post as before`, async (test) => {
    assert.deepEqual(await looksOf(test, `${site.url}/?p=${restore(name)}`), looks);
  });
}

for (const name of ['blocks', 'galleries', 'queries', 'shortcodes']) {
  it(`opens the stored ${name} post with no warning, and saves all that it held`, async (test) => {
    const id = restore(name);
    const stored = () => site.php('return get_post($input)->post_content;', id);
    const before = stored();
    const { visitor, page, canvas, select, save } = await editPost(test, id);
    // Each block's settings are drawn, since a control might write to them.
    for (const block of await canvas.$$('.is-root-container [data-type]:not([data-type] *)'))
      await select(block);
    assert.equal(await canvas.$('.block-editor-warning'), null);
    assert.deepEqual(
      visitor.complaints.filter((each) => /validation|image-slider/i.test(each)),
      [],
    );
    await canvas.locator('::-p-aria(Add title)').click();
    await page.keyboard.type('!');
    await save();
    assert.deepEqual(blocksOf(stored()), blocksOf(before));
  });
}

it('keeps the settings of stored posts through a save while the plugin is deactivated', async (test) => {
  const [plugin, read] = ['image-slider/image-slider.php', 'return get_post($input)->post_content;'];
  const before = ['galleries', 'queries'].map((name) => site.php(read, restore(name))).join('\n\n');
  const id = publish(before);
  site.php("update_option('widget_block', [9 => ['content' => $input]]);", before);
  site.php('deactivate_plugins($input);', plugin);
  const moved = site.php(read, id);
  assert.deepEqual(blocksOf(moved), blocksOf(before));
  assert.equal(site.php("return get_option('widget_block')[9]['content'];"), moved);

  const { page, save } = await editPost(test, id);
  // A change to the blocks, or the editor would send back the text that it was given.
  await page.evaluate(() => {
    const { data, blocks } = globalThis.wp;
    data.dispatch('core/block-editor').insertBlocks(blocks.createBlock('core/separator'));
  });
  await save();
  site.php('activate_plugin($input);', plugin);
  const sliders = (content) => site.php('return do_blocks($input);', content).match(/<image-slider .*?>/g);
  assert.match(site.php(read, id), /wp:separator/);
  assert.deepEqual(sliders(site.php(read, id)), sliders(before));
});
