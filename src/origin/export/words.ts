import { createRequire } from 'node:module';
import type ExifReader from 'exifreader';

/** What cameras write where a description belongs. */
const FILLER = /^(.*digital camera|sony dsc|default|dcim[\\/].*|camera|untitled)$/i;
/** By which exifreader knows XMP that stands alone. */
const PACKET_START = Buffer.from('<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>');

interface Tag {
  description?: unknown;
  value?: unknown;
  attributes?: { lang?: string };
}
type Tags = Record<string, Tag | undefined> | undefined;

const textOf = (tag: Tag | undefined): string =>
  `${tag?.description ?? ''}`.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const firstOf = (...tags: (Tag | undefined)[]): string =>
  tags.map(textOf).find((text) => text && !FILLER.test(text)) ?? '';

/** XMP has a text once for each language, and exifreader's description joins them. */
function inOneLanguage(tag: Tag | undefined): Tag | undefined {
  if (!Array.isArray(tag?.value)) return tag;
  const texts = (tag.value as Tag[]).filter(textOf);
  return texts.find(({ attributes }) => attributes?.lang?.toLowerCase() === 'x-default') ?? texts[0];
}

async function tagsOf(bytes: Buffer): Promise<Record<string, Tags>> {
  const reader = createRequire(import.meta.url)('exifreader') as typeof ExifReader;
  try {
    // Without `async`, it passes over the compressed chunks of a PNG.
    return (await reader.load(bytes, { expanded: true, async: true })) as unknown as Record<string, Tags>;
  } catch {
    // A format that has no metadata, or metadata that is broken, is no reason to lose the picture.
    return {};
  }
}

/**
 * A photo's alt text and caption, from its XMP, else its IPTC, else its EXIF. Nothing else is taken, so no location is.
 * @param packet The XMP as sharp found it. In a PNG, exifreader finds only that of an uncompressed iTXt chunk.
 */
export async function wordsOf(bytes: Buffer, packet?: Buffer): Promise<{ alt: string; caption: string }> {
  const { xmp: found, iptc, exif } = await tagsOf(bytes);
  const xmp = { ...(packet && (await tagsOf(Buffer.concat([PACKET_START, packet]))).xmp), ...found };
  const caption = firstOf(
    inOneLanguage(xmp.description),
    iptc?.['Caption/Abstract'],
    exif?.ImageDescription,
    inOneLanguage(xmp.title),
    iptc?.['Object Name'],
    iptc?.Headline,
    exif?.XPTitle,
  );
  return { alt: firstOf(inOneLanguage(xmp.AltTextAccessibility)) || caption, caption };
}
