import { before, describe } from 'node:test';
import { itRunsTheCatalogue } from './support/catalogue-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { buildApp } from './support/install.js';
import { itRunsThePresets } from './support/preset-tests.js';

describe('Angular', () => {
  const app = {};
  before(async () => Object.assign(app, await buildApp(['angular'])));

  itRunsTheGallery(app);
  itRunsTheCatalogue(app);
  itRunsThePresets(app, 'Angular');
});
