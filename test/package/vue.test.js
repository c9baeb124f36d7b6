import { join } from 'node:path';
import { before, describe } from 'node:test';
import { itHasAButton } from './support/button-tests.js';
import { itRunsTheCatalogue } from './support/catalogue-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { itHasAHook } from './support/hook-tests.js';
import { itHydrates } from './support/hydration-tests.js';
import { buildApp } from './support/install.js';
import { examplesFor } from './support/manual.js';
import { itRunsThePresets } from './support/preset-tests.js';
import { serve } from './support/server.js';

describe('Vue, the lazy way', () => {
  const app = {};
  before(async () =>
    Object.assign(app, await buildApp(['vue'], { files: examplesFor('src', 'Carousel.vue') })),
  );

  itRunsTheGallery(app);
  itHasAButton(app);
  itRunsTheCatalogue(app);
  itRunsThePresets(app, 'Vue');
  itHydrates(app);
  itHasAHook(async (test) => (await serve(test, join(app.folder, 'dist'), { rendered: true })).origin);
});
