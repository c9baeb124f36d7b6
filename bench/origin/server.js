// One server under test, in a process of its own so that its memory can be measured.
import { createServer } from 'node:http';
import Module from 'node:module';
import { toNodeHandler } from 'srvx/node';

const [kind, root, cacheDir] = process.argv.slice(2);

// The face detector is optional, so the origin is measured both as it installs and with that.
if (kind === 'origin') {
  const resolve = Module._resolveFilename;
  Module._resolveFilename = (name, ...rest) =>
    resolve.call(Module, name.replace('@vladmandic/', 'not-installed/'), ...rest);
}

async function createHandler() {
  if (kind === 'ipx') {
    const { createIPX, createIPXFetchHandler, ipxFSStorage } = await import('ipx');
    return createIPXFetchHandler(createIPX({ storage: ipxFSStorage({ dir: root }) }));
  }
  const { createImageOrigin } = await import('../../origin/src/index.ts');
  return createImageOrigin({ root, cacheDir });
}

const server = createServer(toNodeHandler(await createHandler()));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('message', () => process.send(process.resourceUsage().maxRSS * 1024));
process.on('disconnect', () => process.exit());
