// Makes origin/dist/. It needs the slider's own build, whose files an exported gallery runs on.
import { execSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'vite';
import { isGalleryFile } from './src/export/slider-files.ts';

const CDN = '../dist/cdn';

rmSync('dist', { recursive: true, force: true });
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    target: 'node20',
    minify: false,
    lib: { entry: ['src/index.ts', 'src/vite.ts', 'src/cli.ts'], formats: ['es'] },
    rolldownOptions: {
      platform: 'node',
      external: (id) => /^[@\w]/.test(id) && !isAbsolute(id) && !id.startsWith('@oxc-project/runtime'),
    },
  },
});
chmodSync('dist/cli.js', 0o755);
for (const file of readdirSync(CDN).filter(isGalleryFile)) cpSync(`${CDN}/${file}`, `dist/slider/${file}`);
execSync('npx tsc', { stdio: 'inherit' });
