import { before, describe } from 'node:test';
import { itHasAButton } from './support/button-tests.js';
import { itRunsTheCatalogue } from './support/catalogue-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { itHydrates } from './support/hydration-tests.js';
import { buildApp } from './support/install.js';
import { itRunsThePresets } from './support/preset-tests.js';

describe('Vue, the lazy way', () => {
  const app = {};
  before(async () => Object.assign(app, await buildApp(['vue'])));

  itRunsTheGallery(app);
  itHasAButton(app);
  itRunsTheCatalogue(app);
  itRunsThePresets(app, 'Vue');
  itHydrates(app);
});
