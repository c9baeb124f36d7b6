import { before, describe } from 'node:test';
import { itHasAButton } from './support/button-tests.js';
import { itRunsTheCatalogue } from './support/catalogue-tests.js';
import { itSmoothsOverReact } from './support/component-tests.js';
import { itRunsTheGallery } from './support/gallery-tests.js';
import { itHydrates } from './support/hydration-tests.js';
import { buildApp } from './support/install.js';

describe('React 18, the lazy way', () => {
  const app = {};
  before(async () => Object.assign(app, await buildApp(['react', 'react-18'])));

  itRunsTheGallery(app);
  itHasAButton(app);
  itRunsTheCatalogue(app);
  itHydrates(app);
  itSmoothsOverReact(app);
});
