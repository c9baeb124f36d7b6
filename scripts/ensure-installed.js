// Installs the dependencies of a folder (by default this one) when they are missing or out of date.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';
const changedAt = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isLocked = existsSync(join(folder, 'package-lock.json'));

if (
  changedAt('node_modules/.package-lock.json') < changedAt(isLocked ? 'package-lock.json' : 'package.json')
) {
  console.log(`Installing dependencies in ${folder} …`);
  const command = `npm ${isLocked ? 'ci' : 'install'} --include=dev --ignore-scripts --no-audit --no-fund`;
  execSync(command, { cwd: folder, stdio: 'inherit' });
}
