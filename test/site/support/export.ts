import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { mock } from 'node:test';
import { fileURLToPath } from 'node:url';
import { exportImages } from '../../../src/origin/index.js';
import type { Slide } from '../../../src/origin/export/pages.js';
import { newFolder, RED, solid, writeFiles } from '../../node/origin/harness.js';

const CLI = fileURLToPath(new URL('../../../src/origin/cli.ts', import.meta.url));

export const jpeg = () => solid(40, 30, RED).jpeg();

/** A folder of these originals, and the ways to export it and see what came of it. */
export async function project(files: Parameters<typeof writeFiles>[1]) {
  const folder = newFolder();
  const [root, out] = [join(folder, 'photos'), join(folder, 'site')];
  mkdirSync(root);
  await writeFiles(root, files);
  const read = (file: string): string => readFileSync(join(out, file), 'latin1');
  return {
    root,
    out,
    read,
    run: () => exportImages({ root, out }),
    command: () =>
      spawnSync(process.execPath, ['--import', 'tsx', CLI, 'export', root, '--out', out], {
        encoding: 'utf8',
      }),
    slides: (): Slide[] => JSON.parse(readFileSync(join(out, 'slides.json'), 'utf8')),
    contents: () =>
      Object.fromEntries(
        readdirSync(out, { recursive: true, encoding: 'utf8' }).map((file) => [
          file,
          statSync(join(out, file)).isFile() && read(file),
        ]),
      ),
  };
}

/** Runs `action` while functions of Node's are replaced, also for modules that have imported them by name. */
export async function withReplaced<T>(
  replacements: [module: object, name: string, replacement: (...args: never[]) => unknown][],
  action: () => Promise<T>,
): Promise<T> {
  for (const [module, name, replacement] of replacements) mock.method(module, name as never, replacement);
  syncBuiltinESMExports();
  try {
    return await action();
  } finally {
    mock.restoreAll();
    syncBuiltinESMExports();
  }
}
