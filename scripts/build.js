// Makes dist/ and custom-elements.json.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cdnFiles } from './build/cdn.js';
import { listAddOnsInExports } from './build/exports.js';
import { entryOf, MANIFESTS, onWholeCore } from './build/features.js';
import { stylesheetForBundlers } from './build/for-bundlers.js';
import { runVite } from './build/vite.js';

const ENTRIES = [
  'src/index.ts',
  'src/all.ts',
  ...readdirSync('src/add-ons').map((file) => `src/add-ons/${file}`),
  'src/lazy/index.ts',
  ...MANIFESTS.map(entryOf),
  'src/frameworks/react.ts',
  'src/frameworks/react-lazy.ts',
  'src/frameworks/vue.ts',
  'src/frameworks/vue-lazy.ts',
  'src/cloudinary/index.ts',
];

listAddOnsInExports();
rmSync('dist', { recursive: true, force: true });
await runVite(
  {
    lib: { entry: ENTRIES, formats: ['es'] },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !/^(src\/|@oxc-project\/runtime|\w:[\\/])/.test(id),
      // Modules are kept apart, so the "use client" of the React entry does stay.
      onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
  [onWholeCore()],
);
copyFileSync('src/frameworks/svelte.d.ts', 'dist/frameworks/svelte.d.ts');
writeFileSync('dist/frameworks/svelte.js', 'export {};\n');
mkdirSync('dist/cdn');
for (const [name, text] of Object.entries(await cdnFiles())) writeFileSync(`dist/cdn/${name}`, text);
writeFileSync('dist/style.css', stylesheetForBundlers(readFileSync('dist/cdn/image-slider.css', 'utf8')));
execSync('npx tsc && npx cem analyze --quiet --config scripts/manifest.config.js', { stdio: 'inherit' });
for (const file of readdirSync('dist/cdn')) if (file.endsWith('.d.ts')) rmSync(`dist/cdn/${file}`);
await import('./editor-data.js');
