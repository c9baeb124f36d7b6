import { defineConfig } from 'vite';
import { showcaseSections } from './demo/showcase/sections.js';
import { sharedInStylesheet } from './scripts/build/shared-values.js';
import { BROWSERS } from './scripts/build/vite.js';
import { imageOrigin } from './src/origin/vite.js';

const PAGES = ['index.html', 'playground.html', 'preview.html'];

// The showcase and its playground. The library is built by scripts/build.js.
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
  plugins: [showcaseSections(), imageOrigin({ root: 'photos' })],
  css: { postcss: { plugins: [sharedInStylesheet] } },
  // Without "development", which makes Lit log a notice on every load.
  resolve: { conditions: ['module', 'browser'] },
  optimizeDeps: { entries: PAGES },
  server: { host: '127.0.0.1' },
});
