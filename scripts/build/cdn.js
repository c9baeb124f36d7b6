// Makes the files for script tags. With no exports and no imports, each works as a classic script and as a module.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import { ADD_ONS, entryOf, MANIFESTS } from './features.js';
import { Kit } from './kit.js';
import { stylesheet } from './stylesheet.js';
import { runVite } from './vite.js';

// Has Chromium compile the file while it streams in, off the main thread.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';
const LICENCES = '/*! image-slider-element, MIT. Includes Lit, (c) 2017 Google LLC, BSD-3-Clause. */';
/** So that a bundler which takes a file in leaves the fetching of features alone. */
const HINTS_FOR_BUNDLERS = /@vite-ignore|webpackIgnore/;

/** Within a file's own function, so that it does not reach the scripts that a site may join to the file. */
const STRICT = { intro: "'use strict';" };

function versionOfSource() {
  const hash = createHash('sha256');
  for (const file of readdirSync('src', { recursive: true }).sort()) {
    if (file.endsWith('.ts')) hash.update(readFileSync(join('src', file)));
  }
  return `${JSON.parse(readFileSync('package.json', 'utf8')).version}+${hash.digest('hex').slice(0, 6)}`;
}

async function bundle(entry, format, plugins = [], output = STRICT) {
  const lib = { entry, formats: [format], name: 'unused' };
  const options = { write: false, outDir: 'dist/cdn', sourcemap: 'hidden', lib };
  const [result] = await runVite(
    { ...options, rolldownOptions: { output: { strict: false, ...output } } },
    plugins,
  );
  return result.output[0];
}

/** A feature's file leaves its code in the inbox of `src/cdn/siblings.ts`. */
const asParcel = (name, version) => ({
  postBanner: `(globalThis[Symbol.for('image-slider')] ??= []).push(['${name}', '${version}', (kit) => {${STRICT.intro}`,
  postFooter: '}]);',
});

const minified = ({ code, map }, preamble) =>
  minify(code, {
    ecma: 2020,
    compress: { passes: 2 },
    sourceMap: { content: `${map}`, includeSources: true },
    // A page that declares no encoding reads a script in its own.
    format: { ascii_only: true, comments: HINTS_FOR_BUNDLERS, preamble },
  });

async function scripts() {
  const version = versionOfSource();
  const modulesOf = async (entry) => (await bundle(entry, 'es')).moduleIds;
  const kit = new Kit(
    await modulesOf('src/cdn/core.ts'),
    await Promise.all(MANIFESTS.map(entryOf).map(modulesOf)),
  );
  const files = {};
  async function addParcel(manifest) {
    const parcel = await bundle(
      entryOf(manifest),
      'es',
      [kit.forFeature()],
      asParcel(manifest.name, version),
    );
    files[`image-slider.${manifest.name}.js`] = await minified(parcel);
  }
  // The add-ons come first, so that the full script needs only the start of the kit.
  for (const manifest of ADD_ONS) await addParcel(manifest);
  const ofAddOns = kit.length;
  for (const manifest of MANIFESTS) if (!ADD_ONS.includes(manifest)) await addParcel(manifest);

  const preamble = `${COMPILE_HINT}
${LICENCES}`;
  const script = async (name, ...plugins) =>
    minified(await bundle(`src/cdn/${name}.ts`, 'iife', plugins), preamble);
  files['image-slider.js'] = await script('main', kit.forCore(version, ofAddOns));
  files['image-slider.core.js'] = await script('core', kit.forCore(version, kit.length));
  files['image-slider.all.js'] = await script('all');
  files['image-slider.lazy.js'] = await minified(await bundle('src/cdn/lazy.ts', 'iife'));
  return files;
}

const asAscii = (json) =>
  json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Gives the text of each file, by its name. */
export async function cdnFiles() {
  const files = {};
  const built = { ...(await scripts()), 'image-slider.css': await stylesheet() };
  for (const [name, { code, map }] of Object.entries(built)) {
    const link = `# sourceMappingURL=${name}.map`;
    files[name] = `${code.trimEnd()}\n${name.endsWith('.css') ? `/*${link} */` : `//${link}`}\n`;
    files[`${name}.map`] = asAscii(map);
    // The minifiers of cache plugins skip such a name, and some of them would break the file.
    files[name.replace(/\w+$/, 'min.$&')] = files[name];
  }
  return files;
}
