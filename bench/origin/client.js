import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { fileURLToPath } from 'node:url';

/** Starts `server.js` on loopback. */
export async function startServer(kind, root, cacheDir = '') {
  const script = fileURLToPath(new URL('server.js', import.meta.url));
  const child = fork(script, [kind, root, cacheDir], { execArgv: ['--import', 'tsx'] });
  const [port] = await once(child, 'message');
  const agent = new Agent({ keepAlive: true });
  return {
    /** Times one request to its last byte. */
    async request(path, headers = {}) {
      const start = performance.now();
      const [response] = await once(get({ host: '127.0.0.1', port, path, headers, agent }), 'response');
      const chunks = [];
      await once(
        response.on('data', (chunk) => chunks.push(chunk)),
        'end',
      );
      const ms = performance.now() - start;
      if (response.statusCode !== 200) throw new Error(`${kind} answered ${response.statusCode} to ${path}`);
      return { ms, body: Buffer.concat(chunks) };
    },
    async peakBytes() {
      child.send('peak');
      return (await once(child, 'message'))[0];
    },
    async stop() {
      agent.destroy();
      child.disconnect();
      await once(child, 'exit');
    },
  };
}
