import { describe } from 'node:test';
import { itLoadsLazily } from './support/lazy-tests.js';
import { itServesTheSite } from './support/site-tests.js';

describe('Nuxt', () => itLoadsLazily(itServesTheSite('nuxt', () => ['.output/server/index.mjs'])));
