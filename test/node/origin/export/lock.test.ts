// One export at a time writes to a folder.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { jpeg, project } from './project.js';

const ORIGIN = new URL('../../../../origin/src/index.ts', import.meta.url);

test('of two exports at once, the second says that one is running, and the first ends well', async () => {
  const { run, slides } = await project({ 'a.jpg': jpeg() });
  const first = run();
  await assert.rejects(run, /^Error: Another export into .*site is running\./);
  assert.deepEqual([(await first).made, slides().length, (await run()).unchanged], [1, 1, 1]);
});

// macOS has the other kind of lock, which every Unix can try.
for (const system of new Set([process.platform, process.platform === 'win32' ? 'win32' : 'darwin'])) {
  test(`an export that is killed leaves no lock behind, as on ${system}`, async (context) => {
    const { root, out, run } = await project({ 'a.jpg': jpeg() });
    const stuck = `
      import { writeSync } from 'node:fs';
      import { exportImages } from '${ORIGIN}';
      Object.defineProperty(process, 'platform', { value: '${system}' });
      const onProgress = () => (writeSync(1, 'under way'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0));
      await exportImages({ ...${JSON.stringify({ root, out })}, onProgress });`;
    const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', stuck]);
    const { platform } = process;
    context.after(
      () => (child.kill('SIGKILL'), Object.defineProperty(process, 'platform', { value: platform })),
    );
    await once(child.stdout, 'data');
    Object.defineProperty(process, 'platform', { value: system });
    await assert.rejects(run, /Another export/);
    child.kill('SIGKILL');
    await once(child, 'exit');
    assert.equal((await run()).unchanged, 1);
  });
}
