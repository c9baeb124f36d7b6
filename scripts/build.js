// Makes dist/ and custom-elements.json.
import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { minifyTemplates } from './minify-templates.js';

const ENTRIES = [
  'src/index.ts',
  'src/frameworks/react.ts',
  'src/frameworks/vue.ts',
  'src/cloudinary/index.ts',
  'src/origin/index.ts',
  'src/origin/vite.ts',
  'src/origin/cli.ts',
];
// The first releases with custom states and CSS nesting, which the elements need.
const BROWSERS = ['chrome125', 'firefox126', 'safari17.4'];
// Has Chromium compile the file while it streams in, off the main thread.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';
const LICENCES = '/*! image-slider-element, MIT. Holds Lit, Copyright 2017 Google LLC, BSD-3-Clause. */';

const run = (options) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates()],
    // A page that declares no encoding reads the stylesheet in its own.
    esbuild: { charset: 'ascii' },
    build: { emptyOutDir: false, target: BROWSERS, ...options },
  });

rmSync('dist', { recursive: true, force: true });
await run({
  minify: false,
  lib: { entry: ENTRIES, formats: ['es'] },
  rolldownOptions: {
    external: (id) => /^[@\w]/.test(id) && !/^(src\/|@oxc-project\/runtime|\w:[\\/])/.test(id),
    // Modules are kept apart, so the "use client" of the React entry does stay.
    onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
  },
});
// With no exports and no imports, the one file works as a classic script and as a module.
await run({
  outDir: 'dist/cdn',
  lib: { entry: 'src/cdn.ts', formats: ['iife'], name: 'unused', fileName: () => 'image-slider.js' },
  rolldownOptions: { output: { postBanner: `${COMPILE_HINT}\n${LICENCES}` } },
});
await run({
  outDir: 'dist/cdn',
  // The default minifier does not know scroll buttons and markers.
  cssMinify: 'esbuild',
  rolldownOptions: { input: 'src/style.css', output: { assetFileNames: 'image-slider.css' } },
});
copyFileSync('dist/cdn/image-slider.css', 'dist/style.css');
chmodSync('dist/origin/cli.js', 0o755);
execSync('npx tsc && npx cem analyze --quiet --config scripts/manifest.config.js', { stdio: 'inherit' });
await import('./editor-data.js');
