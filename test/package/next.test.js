import { describe } from 'node:test';
import { itServesTheSite } from './support/site-tests.js';

describe('Next.js', () =>
  itServesTheSite('next', (port) => [
    'node_modules/next/dist/bin/next',
    'start',
    '-H',
    '127.0.0.1',
    '-p',
    port,
  ]));
