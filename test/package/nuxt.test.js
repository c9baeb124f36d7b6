import { describe } from 'node:test';
import { itServesTheSite } from './support/site-tests.js';

describe('Nuxt', () => itServesTheSite('nuxt', () => ['.output/server/index.mjs']));
