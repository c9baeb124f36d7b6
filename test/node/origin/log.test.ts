import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { newFolder } from './harness.js';

const CLI = fileURLToPath(new URL('../../../origin/src/cli.ts', import.meta.url));

test('the server outlives the reader of its log', async (context) => {
  const child = spawn(process.execPath, ['--import', 'tsx', CLI, newFolder(), '--port', '0', '--log']);
  context.after(() => child.kill());
  const [origin] = /http:\S+/.exec(String(await once(child.stdout, 'data')))!;
  await once(child.stdout.destroy(), 'close');
  for (let count = 0; count < 5; count++) assert.equal((await fetch(`${origin}/health`)).status, 200);
});
