import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PHOTO_FILE } from './server.js';
import { CHECKOUT, run } from './shell.js';

const { PACKAGE_WORKSPACE } = process.env;
if (!PACKAGE_WORKSPACE) throw new Error('Run these tests with `npm run test:package`.');

export const TARBALL = join(PACKAGE_WORKSPACE, 'package.tgz');
export const ORIGIN_TARBALL = join(PACKAGE_WORKSPACE, 'origin.tgz');
export const GIT_URL = `git+${pathToFileURL(join(PACKAGE_WORKSPACE, 'repository'))}`;
/** The copy of the checkout from which the tarball was packed, with what its build made. */
export const BUILT = join(PACKAGE_WORKSPACE, 'repository');

export const newFolder = (name) => mkdtempSync(join(PACKAGE_WORKSPACE, `${name}-`));

export const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

/** Copies folders of test/apps over one another, adds `files`, installs the package there as a user would, and builds. */
export async function buildApp(layers, { source = TARBALL, files = {} } = {}) {
  const folder = newFolder(layers.at(-1));
  for (const layer of layers) cpSync(join(CHECKOUT, 'test/apps', layer), folder, { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  cpSync(PHOTO_FILE, join(folder, 'public/photo.jpg'));
  await install(folder, source);
  const { stdout, stderr } = await run(folder, 'npm', 'run', 'build');
  return { folder, warnings: stderr, log: stdout };
}
