import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer as createViteServer } from 'vite';
import { SAMPLES } from '../../../demo/examples/samples.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webm': 'video/webm',
  '.woff2': 'font/woff2',
};

export interface Site {
  /** With no slash at the end. */
  url: string;
  /** Answers by path, such as `/page.html`, that come before the folder's files. */
  files: Map<string, string | Uint8Array>;
  /** Sent with each file. */
  headers?: Record<string, string>;
  close(): Promise<void>;
}

/** Serves a folder on a free loopback port. */
export async function serve(folder: string): Promise<Site> {
  const files: Site['files'] = new Map();
  const headers = {};
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url!, 'http://127.0.0.1');
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, '/index.html');
      // Browsers ask for this unbidden.
      if (path === '/favicon.ico') return void response.writeHead(204).end();
      const body = await (files.get(path) ?? readFile(join(folder, path)));
      response
        .writeHead(200, {
          ...headers,
          'content-type': TYPES[extname(path) || '.html'] ?? 'application/octet-stream',
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    headers,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** The server of `npm start`, on a free loopback port. */
export async function serveShowcase(): Promise<Site> {
  const files: Site['files'] = new Map();
  const extraFiles = {
    name: 'extra-files',
    configureServer: ({ middlewares }) =>
      void middlewares.use((request, response, next) => {
        const body = files.get(request.url);
        if (body === undefined) return next();
        response.writeHead(200, { 'content-type': TYPES[extname(request.url)] }).end(body);
      }),
  };
  const server = await createViteServer({
    root: ROOT,
    logLevel: 'error',
    // A missing file is a 404, not the showcase.
    appType: 'mpa',
    plugins: [extraFiles],
    server: { port: 0, watch: null },
  });
  await server.listen();
  return { url: server.resolvedUrls!.local[0].slice(0, -1), files, close: () => server.close() };
}

/** What `npm run build:site` makes, on a plain file server. Its `url` is a sub-path, and ends in a slash. */
export async function serveBuiltShowcase(): Promise<Site> {
  const folder = mkdtempSync(join(tmpdir(), 'image-slider-site-'));
  await build({ root: ROOT, logLevel: 'error', build: { outDir: join(folder, 'sub/path') } });
  const site = await serve(folder);
  const close = () => site.close().then(() => rmSync(folder, { recursive: true }));
  return { ...site, url: `${site.url}/sub/path/`, close };
}

/** Puts the CDN files in a folder of a site, under the names that the docs use. */
export function addCdnFiles(site: Site, folder = ''): void {
  for (const name of readdirSync(join(ROOT, 'dist/cdn'))) {
    site.files.set(`${folder}/${name}`, readFileSync(join(ROOT, 'dist/cdn', name)));
  }
}

/** Puts the sample photos and clips, which examples name with no folder, in a folder of a site. */
export function addSamples(site: Site, folder = ''): void {
  for (const [name, path] of SAMPLES) site.files.set(`${folder}/${name}`, readFileSync(join(ROOT, path)));
}

/** A page with the stylesheet, and with the full script, another or none. */
export const pageWith = (markup: string, script: string | null = 'image-slider.js'): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title><link rel="icon" href="data:,">
  <link rel="stylesheet" href="image-slider.css">${script ? `<script src="${script}" defer></script>` : ''}${markup}`;
