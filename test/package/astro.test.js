import { describe } from 'node:test';
import { itServesTheSite } from './support/site-tests.js';

describe('Astro', () =>
  itServesTheSite('astro', (port) => [
    'node_modules/astro/astro.js',
    'preview',
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]));
