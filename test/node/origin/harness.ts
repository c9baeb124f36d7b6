import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { TestContext } from 'node:test';
import sharp, { type Sharp } from 'sharp';
import { createImageOrigin, type ImageOriginOptions } from '../../../origin/src/index.js';

export type Rgba = readonly [r: number, g: number, b: number, alpha: number];

export const RED: Rgba = [255, 0, 0, 255];
export const GREEN: Rgba = [0, 255, 0, 255];
export const BLUE: Rgba = [0, 0, 255, 255];
export const YELLOW: Rgba = [255, 255, 0, 255];
export const WHITE: Rgba = [255, 255, 255, 255];
export const BLACK: Rgba = [0, 0, 0, 255];
export const CLEAR: Rgba = [0, 0, 0, 0];

export function paint(width: number, height: number, colorAt: (x: number, y: number) => Rgba): Sharp {
  const pixels = Buffer.alloc(width * height * 4);
  let opaque = true;
  for (let index = 0; index < width * height; index++) {
    const color = colorAt(index % width, Math.floor(index / width));
    pixels.set(color, index * 4);
    opaque &&= color[3] === 255;
  }
  const image = sharp(pixels, { raw: { width, height, channels: 4 } });
  return opaque ? image.removeAlpha() : image;
}

export const solid = (width: number, height: number, color: Rgba) => paint(width, height, () => color);

/** Red and green above, blue and yellow below. */
export const quadrants = (width = 120, height = 80) =>
  paint(
    width,
    height,
    (x, y) => [RED, GREEN, BLUE, YELLOW][Number(x >= width / 2) + 2 * Number(y >= height / 2)]!,
  );

const scratch = mkdtempSync(join(tmpdir(), 'origin-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
export const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

export async function writeFiles(
  root: string,
  files: Record<string, Sharp | Buffer | string>,
): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isImage = typeof content === 'object' && !Buffer.isBuffer(content);
    writeFileSync(join(root, name), isImage ? await content.toBuffer() : content);
  }
}

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** For the rest of a test, an optional package is not installed, or is the one in `folder`. */
export function replacePackage(context: TestContext, name: string, folder?: string): void {
  const resolve = Module._resolveFilename;
  context.mock.method(Module, '_resolveFilename', (request: string, ...rest: unknown[]) =>
    resolve.call(Module, request.replace(name, folder ?? 'not-installed'), ...rest),
  );
}

/** The lines that the origin logs during the rest of a test. */
export function logOf(context: TestContext): string[] {
  const lines: string[] = [];
  context.mock.method(console, 'warn', (line: string) => void lines.push(line));
  return lines;
}

export const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());

export async function decode(bytes: Buffer, page = 0) {
  const { data, info } = await sharp(bytes, { page })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x: number, y: number) =>
    [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)] as unknown as Rgba;
  /** A transparent pixel has no colour to compare. */
  function shows(x: number, y: number, expected: Rgba, tolerance = 6): void {
    const actual = at(x, y);
    const channels = expected[3] === 0 ? [3] : [0, 1, 2, 3];
    const close = channels.every((channel) => Math.abs(actual[channel]! - expected[channel]!) <= tolerance);
    assert.ok(close, `at ${x},${y} of ${width}x${height}: expected ${expected}, saw ${actual}`);
  }
  /** Left to right above, then below, just inside the corners. */
  function cornersAre(...colors: [Rgba, Rgba, Rgba, Rgba]): void {
    colors.forEach((color, corner) =>
      shows(corner % 2 ? width - 2 : 1, corner > 1 ? height - 2 : 1, color, 12),
    );
  }
  const count = (matches: (color: Rgba) => boolean) =>
    Array.from({ length: width * height }, (_, index) => at(index % width, Math.floor(index / width))).filter(
      matches,
    ).length;
  return { width, height, size: `${width}x${height}`, data, at, shows, cornersAre, count };
}

/** An origin over a new folder that holds `files`. Paths start after `/image/upload/` unless they start with a slash. */
export async function startOrigin(
  files: Parameters<typeof writeFiles>[1],
  options: Partial<ImageOriginOptions> = {},
) {
  const { root = newFolder(), cacheDir = newFolder() } = options;
  await writeFiles(root, files);
  const origin = createImageOrigin({ ...options, root, cacheDir });
  const get = (path: string, headers: Record<string, string> = {}, method = 'GET') =>
    origin(
      new Request(`http://localhost${path.startsWith('/') ? '' : '/image/upload/'}${path}`, {
        headers,
        method,
      }),
    );

  async function bytes(path: string, headers?: Record<string, string>) {
    const response = await get(path, headers);
    assert.equal(response.status, 200, `${path}: ${response.headers.get('x-cld-error')}`);
    return bytesOf(response);
  }
  async function refuses(path: string, status: number, reason: RegExp) {
    const response = await get(path);
    const said = response.headers.get('x-cld-error');
    assert.equal(response.status, status, `${path}: ${said}`);
    assert.match(said!, reason);
    assert.ok(!(said + (await response.text())).includes(scratch), 'the error shows a path of the server');
  }
  return { root, cacheDir, get, bytes, refuses, picture: async (path: string) => decode(await bytes(path)) };
}
