// What the lazy script fetches first: the core, with the lazy script's own way to fetch the rest.
import type { FetchFeature } from '../core/attempts.js';
import { defineElements } from '../setup.js';
import { FETCHER } from './files.js';
import { receiveSiblings } from './siblings.js';

receiveSiblings((globalThis as { [FETCHER]?: FetchFeature })[FETCHER]!);
defineElements();
