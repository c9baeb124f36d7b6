import { join } from 'node:path';
import { before, describe } from 'node:test';
import { itHasAButton } from './support/button-tests.js';
import { itRunsTheCatalogue } from './support/catalogue-tests.js';
import { itSmoothsOverReact } from './support/component-tests.js';
import { itIsAtHomeInDialogs } from './support/dialog-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { itHasAHook } from './support/hook-tests.js';
import { itHydrates } from './support/hydration-tests.js';
import { buildApp } from './support/install.js';
import { itLoadsLazily } from './support/lazy-tests.js';
import { examplesFor } from './support/manual.js';
import { itRunsThePresets } from './support/preset-tests.js';
import { serve } from './support/server.js';

describe('React 19', () => {
  const app = {};
  before(async () =>
    Object.assign(
      app,
      await buildApp(['react'], { files: examplesFor('lazy', 'carousel.tsx', 'quick-view.tsx') }),
    ),
  );

  describe('with the components', () => {
    itRunsTheGallery(app);
    itHasAButton(app);
    itRunsTheCatalogue(app);
    itRunsThePresets(app, 'React');
    itHydrates(app);
    itSmoothsOverReact(app);
  });

  describe('with the bare tags', () => {
    itRunsTheGallery(app, '/tags');
    itHasAButton(app, '/tags');
    itHydrates(app, '/tags');
  });

  describe('the lazy way, in a production build', () => {
    const origin = async (test) =>
      (await serve(test, join(app.folder, 'lazy/dist'), { rendered: true })).origin;
    itLoadsLazily(origin);
    itHasAHook(origin);
    itIsAtHomeInDialogs(origin);
  });
});
