import { before, describe } from 'node:test';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { buildApp } from './support/install.js';

describe('Angular', () => {
  const app = {};
  before(async () => Object.assign(app, await buildApp(['angular'])));

  itRunsTheGallery(app);
});
