import { defineConfig } from 'vite';
import { sharedInStylesheet } from './scripts/build/shared-values.js';
import { imageOrigin } from './src/origin/vite.js';

// The showcase. The library is built by scripts/build.js.
export default defineConfig({
  plugins: [imageOrigin({ root: 'photos' })],
  css: { postcss: { plugins: [sharedInStylesheet] } },
  // Without "development", which makes Lit log a notice on every load.
  resolve: { conditions: ['module', 'browser'] },
  optimizeDeps: { entries: 'index.html' },
  server: { host: '127.0.0.1' },
});
