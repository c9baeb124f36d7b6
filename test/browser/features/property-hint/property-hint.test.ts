import { expect } from '@open-wc/testing';
import { slider, takeWarnings } from '../../support/page.js';

describe('a property that a framework has written as an attribute', () => {
  for (const name of ['items', 'loader']) {
    it(`is named in a warning: ${name}`, async () => {
      await slider(`${name}="[object Object]"`, 0);
      expect(takeWarnings().join()).to.include(`${name} is a property`);
    });
  }
});
