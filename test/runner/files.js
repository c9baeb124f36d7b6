// Runs files of node:test one by one, and says how long each took. As a command, it takes their paths.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** More failures than these are no accident, and a second try would only take time. */
const MAX_SECOND_TRIES = 3;

async function passes(file, { flags = [], ...options }) {
  const began = Date.now();
  const all = [...flags, '--test', '--test-reporter=spec', file];
  const [status] = await once(spawn(process.execPath, all, { stdio: 'inherit', ...options }), 'exit');
  console.log(
    `${file} ${status === 0 ? 'passed' : 'failed'} in ${Math.round((Date.now() - began) / 1000)} s.`,
  );
  return status === 0;
}

async function failuresOf(files, { atOnce = 1, ...options }) {
  const [left, failed] = [[...files], []];
  const work = async () => {
    for (let file; (file = left.shift());) if (!(await passes(file, options))) failed.push(file);
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return failed;
}

/** Gives whether all have passed. A CI server may starve a browser, so there a file gets a second try, which is named. */
export async function runFiles(files, options = {}) {
  let failed = await failuresOf(files, options);
  if (process.env.CI && failed.length <= MAX_SECOND_TRIES) {
    const again = await failuresOf(failed, { ...options, atOnce: 1 });
    for (const file of failed) if (!again.includes(file)) console.log(`Passed only at a second try: ${file}`);
    failed = again;
  }
  for (const file of failed) console.log(`Failed: ${file}`);
  return files.length > 0 && !failed.length;
}

if (process.argv[1] === import.meta.filename)
  process.exitCode = (await runFiles(process.argv.slice(2), {
    flags: ['--import=tsx', '--import=./test/runner/plain-asserts.js'],
  }))
    ? 0
    : 1;
