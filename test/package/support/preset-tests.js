// The code that the playground gives for each preset, type-checked, built and opened in the app of its framework.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { tsImport } from 'tsx/esm/api';
import { serve } from './server.js';
import { run } from './shell.js';
import { visit } from './visitor.js';

const { WRITERS } = await tsImport('../../../demo/code/index.ts', import.meta.url);
const { JOBS } = await tsImport('../../../demo/jobs/index.ts', import.meta.url);
const { subjectOf, readStyle } = await tsImport('../../../demo/jobs/tree.ts', import.meta.url);
const { fromQuery, jobOf } = await tsImport('../../../demo/playground/state.ts', import.meta.url);

const AWKWARD = 'It\'s "<b>" & `${more}` \\';
const settings = { preset: 'grid', layout: '', rows: '2', hash: 'on', lang: 'de', 'aria-label': AWKWARD };
const CASES = [...JOBS, { ...jobOf(fromQuery(new URLSearchParams(settings).toString())), id: 'changed' }];

const FRAMEWORKS = {
  React: {
    extension: 'tsx',
    checker: 'tsc',
    start: (id) => `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
      import Slider from './src/presets/${id}.tsx'; createRoot(app).render(createElement(Slider));`,
  },
  Vue: {
    extension: 'vue',
    checker: 'vue-tsc',
    start: (id) =>
      `import { createApp } from 'vue'; import Slider from './src/presets/${id}.vue'; createApp(Slider).mount(app);`,
  },
  Angular: {
    extension: 'ts',
    checker: 'ngc',
    start: (
      id,
    ) => `import { bootstrapApplication } from '@angular/platform-browser'; import 'image-slider-element/style.css';
      import { Slider } from './compiled/presets/${id}.js'; bootstrapApplication(Slider);`,
  },
};

async function build(folder, language) {
  const { extension, checker, start } = FRAMEWORKS[language];
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  for (const job of CASES) {
    write(`src/presets/${job.id}.${extension}`, WRITERS[language](job));
    write(
      `${job.id}.html`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
      <div id="app"><app-slider></app-slider></div><script type="module">${start(job.id)}</script>`,
    );
  }
  const options = { outDir: 'presets', rolldownOptions: { input: CASES.map(({ id }) => `${id}.html`) } };
  write(
    'presets.js',
    `import config from './vite.config.js'; export default { ...config, build: ${JSON.stringify(options)} };`,
  );
  await run(folder, 'npx', checker);
  if (language === 'React') {
    // Alone, since the app's other files import the main entry and so bring its types.
    write('alone.json', JSON.stringify({ extends: './tsconfig.json', include: ['src/presets/hero.tsx'] }));
    await run(folder, 'npx', checker, '--project', 'alone.json');
  }
  await run(folder, 'npx', 'vite', 'build', '--config', 'presets.js');
}

export function itRunsThePresets(app, language) {
  it("runs the playground's code for each preset, with no add-on missing", async (test) => {
    await build(app.folder, language);
    const { origin } = await serve(test, join(app.folder, 'presets'));
    for (const job of CASES) {
      const { id } = job;
      const {
        tag,
        attributes: { style, ...attributes },
      } = subjectOf(job);
      const visitor = await visit(test, `${origin}/${id}.html`);
      const of = (read, ...args) => visitor.page.$eval(tag, read, ...args);
      await visitor.page.waitForSelector(tag);
      // A lightbox fetches its code at the first key.
      await visitor.page.keyboard.press('Shift');
      await visitor.page.waitForSelector(`${tag}:defined`);
      if (tag === 'image-slider' && !('hidden' in attributes))
        await visitor.page.waitForFunction(() => document.querySelector('image-slider').slides.length > 2);
      const written = { ...attributes, ...readStyle(style) };
      const read = (element, names) =>
        names.map((name) => [name, element.getAttribute(name) ?? element.style.getPropertyValue(name)]);
      assert.deepEqual(Object.fromEntries(await of(read, Object.keys(written))), written);
      // A missing add-on is reported a moment after the page has loaded.
      await visitor.page.waitForNetworkIdle();
      // Angular advises against a lazy picture that is in view, which in a row of cards depends on the window.
      assert.deepEqual(
        visitor.complaints.filter((text) => !text.startsWith('NG0913')),
        [],
        id,
      );
      await visitor.page.goto('about:blank');
    }
  });
}
