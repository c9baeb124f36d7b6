import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { register } from 'tsx/esm/api';

const typeScript = register({ namespace: 'features' });
const files = readdirSync('src/features')
  .map((folder) => `src/features/${folder}/manifest.ts`)
  .filter((file) => existsSync(file));

/** The manifest of each feature that is not part of the core. */
export const MANIFESTS = [];
for (const file of files)
  MANIFESTS.push((await typeScript.import(`../../${file}`, import.meta.url)).manifest);

export const entryOf = ({ name }) => `src/features/${name}/index.ts`;

const defaults = readFileSync('src/defaults.ts', 'utf8');

/** Those that the main entry and `image-slider.js` lack. Each has an entry in the package. */
export const ADD_ONS = MANIFESTS.filter(({ name }) => !defaults.includes(`/${name}/`));

/**
 * A Vite plugin that has each feature import the whole core. An app's bundler then keeps the core in one chunk,
 * and does not cut it into a small one for each set of features that happen to share a module.
 */
export function onWholeCore() {
  const entries = new Set(MANIFESTS.map((manifest) => resolve(entryOf(manifest))));
  return {
    name: 'on-whole-core',
    transform: (code, id) => (entries.has(resolve(id)) ? `import '../../setup.js';\n${code}` : null),
  };
}
