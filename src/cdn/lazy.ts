// Fetches the core and the features that the page asks for, from the files beside this one.
import { type FetchFeature, withFewAttempts } from '../core/attempts.js';
import { watchPage } from '../lazy/watch-page.js';
import { FETCHER, fetchScript } from './files.js';

const page = globalThis as { [FETCHER]?: FetchFeature };

// Not on a server, and not when another copy has come first.
if (globalThis.document && !page[FETCHER]) {
  let hasBegun = false;
  page[FETCHER] = withFewAttempts(async (name, attempt) => {
    // The page may also have the full script, which fetches its own add-ons.
    hasBegun ||= !customElements.get('image-slider');
    return !hasBegun || fetchScript(name, attempt);
  });
  watchPage(page[FETCHER]);
}
