import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { itHasAButton } from './support/button-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { itHydrates } from './support/hydration-tests.js';
import { buildApp } from './support/install.js';
import { examplesFor } from './support/manual.js';
import { serve } from './support/server.js';
import { run } from './support/shell.js';
import { visit } from './support/visitor.js';

const MISTAKES = [
  '<image-slider colums={3}></image-slider>',
  '<image-slider effect="spin"></image-slider>',
  '<image-slider onslider-state={({ detail }) => detail.cause}></image-slider>',
  '<slider-button action="back"></slider-button>',
];

describe('Svelte, the lazy way', () => {
  const app = {};
  before(async () =>
    Object.assign(app, await buildApp(['svelte'], { files: examplesFor('src', 'Counter.svelte') })),
  );

  itRunsTheGallery(app);
  itHasAButton(app);
  itHydrates(app);

  it("runs the manual's counter", async (test) => {
    const { origin } = await serve(test, join(app.folder, 'dist'));
    const visitor = await visit(test, `${origin}/notes`);
    await visitor.reads('image-slider + p', '1 of 2');
    await (await visitor.page.waitForSelector('>>> [part~=next]', { visible: true })).click();
    await visitor.reads('image-slider + p', '2 of 2');
    assert.deepEqual(visitor.complaints, []);
  });

  it('has svelte-check find each mistake', async () => {
    writeFileSync(
      join(app.folder, 'src/Mistakes.svelte'),
      ['<script lang="ts"></script>', ...MISTAKES].join('\n'),
    );
    const report = await run(app.folder, 'npx', 'svelte-check', '--output', 'machine').catch(
      ({ message }) => message,
    );
    assert.deepEqual(
      [...`${report}`.matchAll(/ERROR "src.Mistakes.svelte" (\d+):/g)].map(([, line]) => MISTAKES[line - 2]),
      MISTAKES,
    );
  });
});
