// The gallery's page, as text. test/site/export-gallery.test.ts opens it in a browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tagsIn } from '../../../../origin/src/static/tags.js';
import { jpeg, project } from './project.js';

const { out, run, command } = await project({ 'a.jpg': jpeg(), 'copy/a.jpg': jpeg() });
const tags = () => tagsIn(readFileSync(join(out, 'index.html'), 'utf8'));
const valuesOf = (...names: string[]) =>
  tags().flatMap(({ attributes }) => names.flatMap((name) => attributes.get(name)?.value ?? []));

test('--title and --lang reach the page as text', () => {
  const title = '</title><b>Größe</b> & "mehr"';
  assert.equal(command('--title', title, '--lang', 'de_AT.UTF-8').status, 0);
  assert.deepEqual(valuesOf('lang', 'dir', 'aria-label'), ['de-AT', title]);
  assert.ok(!tags().some(({ name }) => name === 'b'));
});

test("by default the page is English and has its folder's name, and Arabic runs from the right", async () => {
  await run();
  assert.deepEqual(valuesOf('lang', 'dir', 'aria-label'), ['en', 'photos']);
  await run({ lang: 'ar', title: ' ' });
  assert.deepEqual(valuesOf('lang', 'dir', 'aria-label'), ['ar', 'rtl', 'photos']);
});

test('a language or a title that cannot be used is refused by name', async () => {
  for (const lang of ['German', '"><', ''])
    await assert.rejects(run({ lang }), /"lang": expected a language code such as de/);
  await assert.rejects(run({ title: 5 }), /"title": expected some text/);
});

test('the page uses a base that starts at the host, and not one that is relative to another page', async () => {
  for (const [base, start] of [
    ['/my photos', '/my%20photos/image'],
    ['gallery/', 'image'],
  ]) {
    await run({ base });
    const addresses = valuesOf('src', 'href', 'thumbnail', 'srcset').filter(
      (address) => address !== 'data:,',
    );
    assert.ok(addresses.length > 6);
    assert.deepEqual(
      addresses.filter((address) => !address.startsWith(start)),
      [],
    );
  }
});

test('two copies of one photo each have an id of their own', async () => {
  await run();
  assert.equal(new Set(valuesOf('id')).size, 2);
});
