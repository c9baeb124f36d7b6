// Packs the working tree outside the checkout, and runs the tests in this folder against that package.
// Name files to run only those: `npm run test:package -- vue surface`. `--update` rewrites surface.json.
// `--keep` leaves the installed apps behind, to look into.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { pack } from './support/pack.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' }, keep: { type: 'boolean' } },
});
const files = positionals.length
  ? positionals.map((name) => `${name}.test.js`)
  : readdirSync(import.meta.dirname).filter((file) => file.endsWith('.test.js'));

const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'image-slider-package-')));
try {
  await pack(workspace);
  const { status } = spawnSync(
    process.execPath,
    ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files],
    {
      cwd: import.meta.dirname,
      stdio: 'inherit',
      env: { ...process.env, PACKAGE_WORKSPACE: workspace, UPDATE_SURFACE: values.update ? '1' : '' },
    },
  );
  process.exitCode = status ?? 1;
} finally {
  if (values.keep) console.log(`The package and the apps are in ${workspace}`);
  else rmSync(workspace, { recursive: true, force: true });
}
