import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { itLoadsLazily } from './support/lazy-tests.js';
import { itServesTheSite } from './support/site-tests.js';
import { visit } from './support/visitor.js';

const serverAt = (port) => ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', port];

describe('Next.js', () => {
  const origin = itServesTheSite('next', serverAt);
  itLoadsLazily(origin);

  it('renders the components of the full entry from a server component', async (test) => {
    const visitor = await visit(test, `${origin()}/full`);
    await visitor.clickArrow('next');
    await visitor.sees('Two');
    assert.deepEqual(visitor.complaints, []);
  });
});
