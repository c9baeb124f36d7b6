import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { chromiumOptions } from '../runner/chromium.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export interface Site {
  /** With no slash at the end. */
  url: string;
  /** Answers by path, such as `/page.html`, that come before the folder's files. */
  files: Map<string, string | Uint8Array>;
  close(): Promise<void>;
}

/** Serves a folder on a free loopback port. */
export async function serve(folder: string): Promise<Site> {
  const files: Site['files'] = new Map();
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url!, 'http://127.0.0.1');
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, '/index.html');
      // Browsers ask for this unbidden.
      if (path === '/favicon.ico') return void response.writeHead(204).end();
      const body = files.get(path) ?? (await readFile(join(folder, path)));
      response
        .writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** A Chromium that can reach loopback alone. */
export const startBrowser = async (): Promise<Browser> =>
  puppeteer.launch({ ...(await chromiumOptions()), defaultViewport: { width: 1100, height: 800 } });

/**
 * Opens an address in a new tab for as long as `use` runs. Gives what went wrong there, a line each: console
 * errors and warnings, uncaught errors and failed requests. If `use` throws, they are added to its error.
 */
export async function visit(browser: Browser, url: string, use: (page: Page) => unknown): Promise<string[]> {
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('console', (message) => {
    if (!['error', 'warn', 'assert'].includes(message.type())) return;
    problems.push(`console.${message.type()}: ${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => problems.push(`uncaught: ${String(error)}`));
  page.on('requestfailed', (request) => problems.push(`${request.failure()?.errorText}: ${request.url()}`));
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`);
  });
  try {
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await page.evaluateOnNewDocument('globalThis.__name = (target) => target');
    await page.goto(url);
    await use(page);
    // A copy, since closing the tab aborts whatever is under way.
    return [...problems];
  } catch (error) {
    if (problems.length) throw new Error([String(error), ...problems].join('\n'), { cause: error });
    throw error;
  } finally {
    await page.close();
  }
}
