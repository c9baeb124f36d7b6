// One server under test, in a process of its own so that its memory can be measured.
import { createServer } from 'node:http';
import { toNodeHandler } from 'srvx/node';

const [kind, root, cacheDir] = process.argv.slice(2);

async function createHandler() {
  if (kind === 'ipx') {
    const { createIPX, createIPXFetchHandler, ipxFSStorage } = await import('ipx');
    return createIPXFetchHandler(createIPX({ storage: ipxFSStorage({ dir: root }) }));
  }
  const { createImageOrigin } = await import('../../src/origin/index.ts');
  return createImageOrigin({ root, cacheDir });
}

const server = createServer(toNodeHandler(await createHandler()));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('message', () => process.send(process.resourceUsage().maxRSS * 1024));
process.on('disconnect', () => process.exit());
