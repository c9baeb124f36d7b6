// Packs the working tree outside the checkout, and runs the tests in this folder against that package.
// Name files to run only those: `npm run test:package -- vue surface`. `--update` rewrites surface.json.
// `--keep` leaves the installed apps behind, to look into.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runFiles } from '../runner/files.js';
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
  const env = { ...process.env, PACKAGE_WORKSPACE: workspace, UPDATE_SURFACE: values.update ? '1' : '' };
  process.exitCode = (await runFiles(files, { atOnce: 2, cwd: import.meta.dirname, env })) ? 0 : 1;
} finally {
  if (values.keep) console.log(`The package and the apps are in ${workspace}`);
  else rmSync(workspace, { recursive: true, force: true });
}
