import { cpSync, existsSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, run } from './shell.js';

const TARBALLS = { 'package.tgz': [], 'origin.tgz': ['--workspace', 'origin'] };

/** Makes `repository`, a git repository of the working tree with nothing built, and the two tarballs from it. */
export async function pack(workspace) {
  const repository = join(workspace, 'repository');
  const listing = await run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listing.stdout.split('\0')) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...author, 'commit', '--no-verify', '--message', 'Working tree');

  symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'), 'junction');
  for (const [file, flags] of Object.entries(TARBALLS)) {
    const { stdout } = await run(repository, 'npm', 'pack', ...flags);
    renameSync(join(repository, stdout.trim().split('\n').at(-1)), join(workspace, file));
  }
}
