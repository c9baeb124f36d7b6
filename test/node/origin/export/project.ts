import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs, { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import promises from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { mock } from 'node:test';
import { fileURLToPath } from 'node:url';
import { exportImages, type ExportOptions } from '../../../../origin/src/index.js';
import type { Slide } from '../../../../origin/src/export/slides.js';
import { decodeHTML } from 'entities';
import { newFolder, RED, solid, writeFiles } from '../harness.js';

const CLI = fileURLToPath(new URL('../../../../origin/src/cli.ts', import.meta.url));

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
    run: (options: Partial<ExportOptions> = {}) => exportImages({ root, out, ...options }),
    command: (...flags: string[]) =>
      spawnSync(process.execPath, ['--import', 'tsx', CLI, 'export', root, '--out', out, ...flags], {
        encoding: 'utf8',
      }),
    slides: (): Slide[] => JSON.parse(readFileSync(join(out, 'slides.json'), 'utf8')),
    /** The photos of the gallery's page: the `#view=` ids that open each, its own first, and its caption. */
    tiles: () =>
      [
        ...readFileSync(join(out, 'index.html'), 'utf8').matchAll(/<figure.*<figcaption>(.*)<\/figcaption>/g),
      ].map(([figure, caption]) => ({
        ids: figure.match(/(?<= id=")[^"]+/g)!,
        caption: decodeHTML(caption!),
      })),
    /** Every address that `slides.json` names. */
    addresses: (): string[] => [...new Set(read('slides.json').match(/images\/[\w-]+\.webp/g))],
    missing: (addresses: string[]) => addresses.filter((address) => !existsSync(join(out, address))),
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

/** Runs `action` while these files and folders refuse to be read. Permissions would not stop a test that runs as root. */
export function withoutPermission<T>(paths: string[], action: () => Promise<T>): Promise<T> {
  const guarded =
    (real) =>
    (path, ...rest) => {
      if (paths.includes(String(path))) throw Object.assign(new Error(`EACCES: ${path}`), { code: 'EACCES' });
      return real(path, ...rest);
    };
  return withReplaced(
    [
      [fs, 'readdirSync', guarded(fs.readdirSync)],
      [fs, 'readFileSync', guarded(fs.readFileSync)],
      [promises, 'readFile', guarded(promises.readFile)],
    ],
    action,
  );
}

/** Runs an export that dies at one of its writes, counted from 0. Gives whether it had ended before that. */
export async function stoppedAt(stop: number, run: () => Promise<unknown>): Promise<boolean> {
  let steps = 0;
  const failing = (name: 'renameSync' | 'rmSync') => {
    const real = fs[name] as (...args: unknown[]) => void;
    return (...args: unknown[]) => (steps++ < stop ? real(...args) : assert.fail('stopped'));
  };
  await withReplaced(
    [
      [fs, 'renameSync', failing('renameSync')],
      [fs, 'rmSync', failing('rmSync')],
    ],
    () => run().catch((error) => assert.equal(error.message, 'stopped')),
  );
  return steps <= stop;
}
