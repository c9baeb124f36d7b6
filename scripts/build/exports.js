import { readFileSync, writeFileSync } from 'node:fs';
import { ADD_ONS } from './features.js';

/** Gives each add-on that has none an entry in the `exports` of package.json. */
export function listAddOnsInExports() {
  const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));
  const unlisted = ADD_ONS.filter(({ name, partOf }) => !partOf && !packageJson.exports[`./${name}`]);
  if (!unlisted.length) return;
  for (const { name } of unlisted) {
    const entry = `./dist/features/${name}/index`;
    packageJson.exports[`./${name}`] = { types: `${entry}.d.ts`, default: `${entry}.js` };
  }
  writeFileSync('package.json', `${JSON.stringify(packageJson, null, 2)}\n`);
}
