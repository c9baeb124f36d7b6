import { inflateSync } from 'node:zlib';

export type Blocks = Partial<Record<'exif' | 'iptc' | 'xmp', Buffer>>;

const SIGNATURE_BYTES = 8;
const INFLATING = { maxOutputLength: 10e6 };

/** What follows the keyword of a text chunk. */
function contentOf(type: string, rest: Buffer): Buffer {
  if (type === 'tEXt') return rest;
  if (type === 'zTXt') return inflateSync(rest.subarray(1), INFLATING);
  // Two flags, a language and a translated keyword come first.
  const text = rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
  return rest[0] ? inflateSync(text, INFLATING) : text;
}

function blocksIn(type: string, data: Buffer): Blocks {
  if (type === 'eXIf') return { exif: data };
  if (!['tEXt', 'zTXt', 'iTXt'].includes(type)) return {};
  const keyword = data.toString('latin1', 0, Math.max(data.indexOf(0), 0));
  const content = (): Buffer => contentOf(type, data.subarray(keyword.length + 1));
  if (keyword === 'XML:com.adobe.xmp') return { xmp: content() };
  // ImageMagick writes a block as its name, its length, and lines of hex digits.
  const [, kind] = /^Raw profile type (exif|iptc|xmp)$/.exec(keyword) ?? [];
  return kind ? { [kind]: Buffer.from(String(content()).trim().split(/\s+/).slice(2).join(''), 'hex') } : {};
}

/** The metadata of a PNG. sharp misses what comes after the pixels, and what is kept as text. */
export function pngBlocks(bytes: Buffer): Blocks {
  const blocks: Blocks = {};
  // A chunk is its length, its type, its data and a checksum.
  for (let at = SIGNATURE_BYTES; at + 8 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const data = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    try {
      Object.assign(blocks, blocksIn(bytes.toString('latin1', at + 4, at + 8), data));
    } catch {
      // One broken chunk is no reason to lose the others.
    }
  }
  return blocks;
}
