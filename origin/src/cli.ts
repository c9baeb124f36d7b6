#!/usr/bin/env node
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { trimBase } from '../../src/cloudinary/split.js';
import { runExport } from './export/command.js';
import type { ExportOptions } from './export/export.js';
import { readJsonFile } from './json-file.js';
import { listenerFor } from './listener.js';
import { resolvePaths, type ImageOriginOptions } from './options.js';
import { createImageOrigin } from './origin.js';

const HELP = `Usage: image-slider-origin <folder> [--port N] [--host H] [--config FILE] [--log]
       image-slider-origin export <folder> --out <dir> [--base <address>] [--title TEXT] [--lang CODE]
                           [--order name|date] [--download | --no-download]

Serves the images in <folder> at /image/upload/<transformations>/<file>, and answers /health.

  --port N       Port to listen on; 0 picks a free one (default: 8080)
  --host H       Address to listen on (default: 127.0.0.1, this machine only)
  --config FILE  A JSON file with the options of createImageOrigin, such as secret
  --log          Print a line for each request
  --help         Show this text

export writes them as a gallery for a host that serves only files.

  --out DIR      Where to write it
  --base ADDRESS Where DIR will be served, such as /photos/ (default: relative addresses).
                 A full address, with https://, also gives link previews a picture.
  --title TEXT   The gallery's heading (default: the name of <folder>)
  --lang CODE    The language of its captions and controls, such as de or pt-BR (default: en)
  --order ORDER  name, or date for when each photo was taken (default: name)
  --download     Add a button that saves the largest picture; --no-download removes it

DIR remembers these options until you give another value. --base "" and --title "" restore the defaults.`;

/** How long answers that are under way get to finish after a signal. */
const GRACE_MS = 5000;
const IDLE_SWEEP_MS = 50;

function readConfig(path: string): Partial<ImageOriginOptions> {
  try {
    const config = readJsonFile(path);
    if (typeof config !== 'object' || !config || Array.isArray(config))
      throw new Error('expected a JSON object');
    return resolvePaths(config, dirname(resolve(path)));
  } catch (cause) {
    throw new Error(`Cannot read --config ${path}: ${(cause as Error).message}`, { cause });
  }
}

function stop(server: Server): void {
  server.close();
  // A kept-alive connection falls idle only once its answer is out.
  setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS).unref();
  setTimeout(() => process.exit(0), GRACE_MS).unref();
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string', default: '8080' },
      host: { type: 'string', default: '127.0.0.1' },
      config: { type: 'string' },
      log: { type: 'boolean' },
      out: { type: 'string' },
      base: { type: 'string' },
      title: { type: 'string' },
      lang: { type: 'string' },
      order: { type: 'string' },
      download: { type: 'boolean' },
      'no-download': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  const { out, base, title, lang } = values;
  const order = values.order as ExportOptions['order'];
  if (values.download && values['no-download']) throw new Error('Give either --download or --no-download.');
  const download = values['no-download'] ? false : values.download;
  if (positionals[0] === 'export' && (positionals.length > 1 || out !== undefined)) {
    if (positionals.length !== 2 || !out) throw new Error(`Name one folder of images, and --out.\n\n${HELP}`);
    return runExport({ root: positionals[1]!, out, base, title, lang, order, download });
  }
  if ((out ?? base ?? title ?? lang ?? order ?? download) !== undefined)
    throw new Error(`--out, --base, --title, --lang, --order and --download belong to export.\n\n${HELP}`);
  const [root] = positionals;
  if (root === undefined || positionals.length > 1) throw new Error(`Name one folder of images.\n\n${HELP}`);
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`Invalid --port ${values.port}: expected a number from 0 to 65535`);
  }
  // Node reads an empty host as every interface.
  if (!values.host) throw new Error('Invalid --host: expected an address or a name');

  const options = { ...(values.config === undefined ? {} : readConfig(values.config)), root };
  const server = createServer(listenerFor(createImageOrigin(options), values.log));
  await once(server.listen(Number(values.port), values.host), 'listening');
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => stop(server));
  const { address, family, port } = server.address() as AddressInfo;
  const host = family === 'IPv6' ? `[${address}]` : address;
  console.log(`Serving ${root} at http://${host}:${port}${trimBase(options.base ?? '')}`);
}

// A log that has lost its reader, or its disk, is no reason to stop the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

main().catch((error: Error) => {
  console.error(`image-slider-origin: ${error.message}`);
  process.exitCode = 1;
});
