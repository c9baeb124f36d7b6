// The gallery's page, as text. test/site/export-gallery.test.ts opens it in a browser.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tagsIn } from '../../../../origin/src/static/tags.js';
import { described } from '../metadata.js';
import { jpeg, project } from './project.js';

const { out, run, command, slides, read, contents } = await project({
  'a.jpg': jpeg().withXmp(described('Red')),
  'copy/a.jpg': jpeg().withXmp(described('Red')),
});
const tags = () => tagsIn(readFileSync(join(out, 'index.html'), 'utf8'));
const valuesOf = (...names: string[]) =>
  tags().flatMap(({ attributes }) => names.flatMap((name) => attributes.get(name)?.value ?? []));

const preview = () =>
  Object.fromEntries(
    tags().flatMap(({ attributes }) =>
      attributes.has('property')
        ? [[attributes.get('property')!.value, attributes.get('content')!.value]]
        : [],
    ),
  );
const hasDownload = () => valuesOf('lightbox-tools')[0]!.split(' ').includes('download');

test("by default the page is English, has its folder's name and no download, and Arabic runs from the right", async () => {
  await run();
  assert.deepEqual([valuesOf('lang', 'dir', 'aria-label'), hasDownload()], [['en', 'photos'], false]);
  await run({ lang: 'ar' });
  assert.deepEqual(valuesOf('lang', 'dir', 'aria-label'), ['ar', 'rtl', 'photos']);
});

test('--title and --lang reach the page as text', () => {
  const title = '</title><b>Größe</b> & "mehr"';
  assert.equal(command('--title', title, '--lang', 'de_AT.UTF-8').status, 0);
  assert.deepEqual(valuesOf('lang', 'dir', 'aria-label'), ['de-AT', title]);
  assert.ok(!tags().some(({ name }) => name === 'b'));
});

test('each option is remembered until it is given another value', async () => {
  const flags = ['--title', 'Secret', '--lang', 'fr', '--base', '/p', '--order', ' Date', '--download'];
  assert.equal(command(...flags).status, 0);
  const before = contents();
  await run();
  assert.deepEqual([contents(), hasDownload()], [before, true]);
  assert.equal(command('--no-download', '--title', '').status, 0);
  await run();
  assert.deepEqual([valuesOf('lang', 'aria-label'), hasDownload()], [['fr', 'photos'], false]);
  assert.doesNotMatch(JSON.stringify(contents()), /Secret/);
  assert.match(slides()[0]!.src, /^\/p\/images/);
  await run({ base: '' });
  assert.match(slides()[0]!.src, /^images/);
});

test('a memory that is damaged stops the export before it writes', async () => {
  const file = '.image-slider-gallery.json';
  const whole = read(file);
  for (const damaged of [whole.slice(0, 40), '{}']) {
    writeFileSync(join(out, file), damaged);
    const before = contents();
    await assert.rejects(run({ title: 'New' }), /gallery\.json cannot be read.*Restore it/);
    assert.deepEqual(contents(), before);
  }
  writeFileSync(join(out, file), `\ufeff${whole.replaceAll('\n', '\r\n')}`);
  await run();
  assert.equal(read(file), whole);
});

test('a link preview has the title, and with a full address the first photo', async () => {
  await run({ title: 'A & B', base: '/photos' });
  assert.deepEqual(preview(), { 'og:type': 'website', 'og:title': 'A & B' });
  await run({ base: 'https://example.com/a' });
  assert.match(slides()[0]!.src, /^https:\/\/example\.com\/a\/images\/a-/);
  assert.deepEqual(preview(), {
    'og:type': 'website',
    'og:title': 'A & B',
    'og:url': 'https://example.com/a/',
    'og:image': slides()[0]!.src,
    'og:image:type': 'image/webp',
    'og:image:width': '40',
    'og:image:height': '30',
    'og:image:alt': 'Red',
  });
});

test('an option that cannot be used is refused by name', async () => {
  for (const lang of ['German', '"><', ''])
    await assert.rejects(run({ lang }), /"lang": expected a language code such as de/);
  await assert.rejects(run({ title: 5 }), /"title": expected some text/);
  await assert.rejects(run({ order: 'size' }), /"order": expected name or date, not "size"/);
  await assert.rejects(run({ download: 'no' }), /"download": expected true or false/);
  assert.match(command('--download', '--no-download').stderr, /either --download or --no-download/);
});

test('the page uses a base that starts at the host, and not one that is relative to another page', async () => {
  for (const [base, start] of [
    ['/my photos', '/my%20photos/image'],
    ['gallery/', 'image'],
  ]) {
    await run({ base });
    const addresses = valuesOf('src', 'href', 'srcset').filter((address) => address !== 'data:,');
    assert.ok(addresses.length > 6);
    assert.deepEqual(
      addresses.filter((address) => !address.startsWith(start)),
      [],
    );
  }
});
