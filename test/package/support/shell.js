import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export const CHECKOUT = join(import.meta.dirname, '../../..');

// `npm run` adds this checkout's tools and settings, which a user of the package doesn't have.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package_|lifecycle_|config_local_prefix)|NODE_TEST_CONTEXT|GIT_(DIR|INDEX|WORK))/.test(name),
    ),
  ),
  // Build tools print other things on a CI server. This way, they print the same everywhere.
  CI: 'true',
  // The frameworks would report each build to their makers.
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes(join('node_modules', '.bin')))
    .join(delimiter),
};

/** Gives a command's `stdout` and `stderr`, or fails with both. */
export async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
