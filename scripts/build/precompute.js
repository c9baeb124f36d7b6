import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';

/** A Vite plugin that runs each `*.data.ts`, and bundles what it exports without the code that made it. */
export const precompute = () => ({
  name: 'precompute',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('.data.ts')) return null;
    return Object.entries(await tsImport(pathToFileURL(id).href, import.meta.url))
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
      .join('\n');
  },
});
