import { defineConfig } from 'vite';
import { presets } from './demo/jobs/plugin.js';
import { manual, TEMPLATES } from './demo/manual/plugin.js';
import { showcaseSections } from './demo/showcase/sections.js';
import { sharedInStylesheet } from './scripts/build/shared-values.js';
import { BROWSERS } from './scripts/build/vite.js';
import { imageOrigin } from './origin/src/vite.js';

const PAGES = ['index.html', 'playground.html', ...Object.values(TEMPLATES)];

// The site: the showcase, the manual and the playground. The library is built by scripts/build.js.
export default defineConfig({
  // So that the built site works under any path.
  base: './',
  build: {
    outDir: 'site',
    target: 'es2022',
    cssTarget: BROWSERS,
    cssMinify: 'esbuild',
    rolldownOptions: { input: PAGES },
  },
  // The origin comes last, to make files of the pictures that the others' pages ask it for.
  plugins: [presets(), showcaseSections(), manual(), imageOrigin({ root: 'photos' })],
  css: { postcss: { plugins: [sharedInStylesheet] } },
  // Without "development", which makes Lit log a notice on every load.
  resolve: { conditions: ['module', 'browser'] },
  optimizeDeps: { entries: PAGES },
  server: { host: '127.0.0.1' },
});
