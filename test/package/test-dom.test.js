import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { install, newFolder, TARBALL } from './support/install.js';
import { exampleOf } from './support/manual.js';
import { CHECKOUT, run } from './support/shell.js';

describe('in a test DOM', () => {
  const folder = newFolder('vitest');
  const example = exampleOf('testing.md', 'gallery.test.jsx');
  before(async () => {
    cpSync(join(CHECKOUT, 'test/apps/vitest'), folder, { recursive: true });
    await install(folder, TARBALL);
  });

  it('runs in jsdom and happy-dom with no set-up, as does the example of the manual', async () => {
    writeFileSync(join(folder, 'src/gallery.test.jsx'), example);
    const { stdout } = await run(folder, 'npx', 'vitest', 'run', '--no-color', '--dir', 'src');
    // Four files, in each of the two DOMs.
    assert.match(stdout, /Test Files +8 passed \(8\)/);
  });

  it("runs that example in Jest's CommonJS mode, with the manual's lines", async () => {
    writeFileSync(join(folder, 'jest.config.cjs'), exampleOf('testing.md', 'jest.config.cjs'));
    writeFileSync(join(folder, 'jest.test.jsx'), example.replace(/.*'vitest';/, ''));
    const { stderr } = await run(folder, 'npx', 'jest', '--no-colors', '--cacheDirectory=.jest', 'jest.test');
    assert.match(stderr, /Tests: +1 passed, 1 total/);
  });
});
