// Makes the files for script tags. With no exports and no imports, each works as a classic script and as a module.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import { parseAst } from 'vite';
import { looseEquality } from './loose-equality.js';
import { privateNames } from './private-names.js';
import { programOf } from './program.js';
import { shrinker } from './shrink.js';
import { runVite } from './vite.js';

export const ADD_ONS = readdirSync('src/add-ons').map((file) => basename(file, '.ts'));

// Has Chromium compile the file while it streams in, off the main thread.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';
const LICENCES = '/*! image-slider-element, MIT */\n';
const PRIVATE_PROPERTY = /--_slider-[\w-]+/g;
const STAMP = 'VERSION_STAMP';

const STAND_INS = {
  lit: resolve('src/cdn/slim-lit.ts'),
  './template-renderer.js': resolve('src/cdn/template-renderer.ts'),
};

const program = programOf(['src/all.ts', 'src/cdn/main.ts', ...Object.values(STAND_INS)]);

const slimLit = {
  name: 'slim-lit',
  enforce: 'pre',
  resolveId: (source) => STAND_INS[source] ?? null,
};

async function bundle(entry, plugins = []) {
  const [{ output }] = await runVite({ write: false, lib: { entry, formats: ['es'] } }, [
    ...plugins,
    slimLit,
    looseEquality(program),
  ]);
  return output[0];
}

/** A bundled add-on takes all that the default script holds from the kit, which this adds to. */
async function addOnCode(name, mainModules, kit) {
  const leaveOutMain = {
    name: 'leave-out-main',
    enforce: 'pre',
    async resolveId(source, importer) {
      const { id } = await this.resolve(source, importer);
      return mainModules.includes(id) ? { id, external: 'absolute' } : null;
    },
  };
  const { code } = await bundle(`src/add-ons/${name}.ts`, [leaveOutMain]);
  const { body } = parseAst(code);
  const isImport = ({ type }) => type === 'ImportDeclaration';
  // Sparse, with each at its place in the kit.
  const bindings = [];
  for (const { source, specifiers } of body.filter(isImport)) {
    for (const { imported, local } of specifiers) {
      const part = `{ ${imported.name} as part } from ${source.raw}`;
      if (!kit.includes(part)) kit.push(part);
      bindings[kit.indexOf(part)] = local.name;
    }
  }
  const statements = body
    .filter((node) => !isImport(node) && node.type !== 'ExportNamedDeclaration')
    .map(({ start, end }) => code.slice(start, end));
  const install = `([${bindings}]) => {\n${statements.join('\n')}\n}`;
  return parcel(name, install);
}

/** Lit's own `render`. It runs only when first asked for, because it makes a Trusted Types policy. */
async function litCode() {
  const { outputFiles } = await build({
    stdin: { contents: "export { render } from 'lit/html.js'", resolveDir: '.' },
    bundle: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  const body = outputFiles[0].text.replace(/export \{\s*([\w$]+) as render\s*\};/, 'return $1;');
  const { code } = await minify(
    `{ let render; globalThis[Symbol.for('image-slider.lit')] = () => (render ??= (() => { 'use strict'; ${body} })()); }`,
    { ecma: 2020, toplevel: true, format: { ascii_only: true } },
  );
  return `/*! lit-html, (c) 2017 Google LLC, BSD-3-Clause */\n${code}\n`;
}

const parcel = (name, install) =>
  `(globalThis[Symbol.for('image-slider')]??=[]).push(['${name}','${STAMP}',${install}]);`;

const withKit = (kit) => ({
  name: 'kit',
  enforce: 'pre',
  load: (id) =>
    resolve(id) === resolve('src/cdn/kit.ts')
      ? `${kit.map((part, at) => `import ${part.replace(' as part', ` as part${at}`)};`).join('\n')}
         export const KIT = [${kit.map((_, at) => `part${at}`)}], VERSION = '${STAMP}';`
      : null,
});

async function scripts() {
  const kit = [];
  const { modules } = await bundle('src/cdn/main.ts');
  const addOns = [];
  for (const name of ADD_ONS)
    addOns.push([`image-slider.${name}.js`, await addOnCode(name, Object.keys(modules), kit)]);
  const main = await bundle('src/cdn/main.ts', [withKit(kit)]);
  const all = await bundle('src/cdn/all.ts');
  const shrink = shrinker(privateNames(program, 'src/all.ts'), all.code);
  const files = {};
  for (const [file, code] of [['image-slider.js', main.code], ...addOns, ['image-slider.all.js', all.code]]) {
    files[file] = await shrink(code);
  }
  const lit = await litCode();
  files['image-slider.lit.js'] = lit + parcel('lit', '()=>{}');
  files['image-slider.all.js'] = lit + files['image-slider.all.js'];
  return files;
}

async function stylesheet() {
  // The default minifier does not know scroll buttons and markers.
  const { output } = await runVite({
    write: false,
    cssMinify: 'esbuild',
    rolldownOptions: { input: 'src/style.css' },
  });
  return output
    .find(({ fileName }) => fileName.endsWith('.css'))
    .source.replace(/(?<=[,:;(]) | (?=[!)}])/g, '')
    .replace(/(?<=[\w)%]) ([*/]) (?=[\d(-]|var|calc)/g, '$1');
}

/** Shortens private custom properties, but for those that the stylesheet shares with the package's own modules. */
function shortenProperties(files) {
  const namesIn = (file) => new Set(files[file].match(PRIVATE_PROPERTY));
  const [inScript, inStylesheet] = [namesIn('image-slider.all.js'), namesIn('image-slider.css')];
  const own = [...inStylesheet, ...inScript].filter((name) => inScript.has(name) !== inStylesheet.has(name));
  const shorten = (name) => (own.includes(name) ? `--_s${own.indexOf(name).toString(36)}` : name);
  for (const file in files) files[file] = files[file].replace(PRIVATE_PROPERTY, shorten);
}

/** Gives the text of each file, by its name. */
export async function cdnFiles() {
  const files = { ...(await scripts()), 'image-slider.css': await stylesheet() };
  shortenProperties(files);
  const hash = createHash('sha256').update(Object.values(files).join()).digest('hex').slice(0, 6);
  const version = `${JSON.parse(readFileSync('package.json', 'utf8')).version}+${hash}`;
  for (const file of ['image-slider.js', 'image-slider.all.js'])
    files[file] = COMPILE_HINT + LICENCES + files[file];
  for (const file in files) files[file] = files[file].replaceAll(STAMP, version);
  return files;
}
