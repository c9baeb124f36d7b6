import { createServer } from 'node:http';
import { extname } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.jpg': 'image/jpeg' };
const BLANK = '<!doctype html><link rel="icon" href="data:,">';

/** What a real photo of 960x540 weighs. */
const PHOTO_BYTES = 70_000;

const packedByText = new Map();

/** Remembered, since packing takes longer than the network that is imitated. */
function packed(body) {
  if (!packedByText.has(`${body}`)) packedByText.set(`${body}`, brotliCompressSync(body));
  return packedByText.get(`${body}`);
}

const usedPorts = new Set();

/** The system hands ports out again, and the browser would answer from an earlier sample's cache. */
async function listenOnNewPort(server) {
  // Unreferenced, so that a tab which failed to open cannot keep the process alive.
  await new Promise((resolve) => server.unref().listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  if (!usedPorts.has(port)) return usedPorts.add(port);
  await new Promise((resolve) => server.close(resolve));
  return listenOnNewPort(server);
}

/**
 * Serves one sample's page on a port of its own, so its cache is cold, and lists what was sent in `served`.
 * `media`, a function from Request to Response, answers under /media/.
 */
export async function serve({ html, files, pictures, scriptGate, media, asOnTheWeb }) {
  const served = [];

  async function bodyOf(path) {
    const [, folder, name, picture] = path.split('/');
    if (folder === 'img') return pictures[parseInt(picture) % pictures.length];
    if (folder !== 'lib') return { '/': html, '/blank': BLANK }[path];
    if (extname(name) === '.js') await scriptGate;
    return files[name];
  }

  async function answer(url, headers) {
    if (media && url.pathname.startsWith('/media/')) {
      const reply = await media(new Request(url, { headers }));
      const body = Buffer.from(await reply.arrayBuffer());
      return { status: reply.status, headers: Object.fromEntries(reply.headers), body };
    }
    const body = await bodyOf(url.pathname);
    if (body === undefined) return { status: 404 };
    const type = TYPES[extname(url.pathname)] ?? 'text/html';
    const sent = { 'content-type': type, 'cache-control': 'max-age=600' };
    if (!asOnTheWeb) return { status: 200, headers: sent, body };
    if (type === 'image/jpeg')
      return { status: 200, headers: sent, body: Buffer.concat([body], PHOTO_BYTES) };
    return { status: 200, headers: { ...sent, 'content-encoding': 'br' }, body: packed(body) };
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const { status, headers, body } = await answer(url, request.headers).catch((error) => {
      console.error(error);
      return { status: 500 };
    });
    if (status >= 400) console.error(`${status} for ${url.pathname}`);
    else served.push({ path: url.pathname, type: headers['content-type'], body });
    response.writeHead(status, headers).end(body);
  });
  await listenOnNewPort(server);
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    servedFrom: (folder) => served.filter(({ path }) => path.startsWith(`/${folder}/`)),
    close: () => server.close().closeAllConnections(),
  };
}
