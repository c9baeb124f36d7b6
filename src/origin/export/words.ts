import { createRequire } from 'node:module';
import type ExifReader from 'exifreader';

/** What cameras write where a description belongs. */
const FILLER = /^(.*digital camera|sony dsc|default|dcim[\\/].*|camera|untitled)$/i;

type Tags = Record<string, { description?: unknown } | undefined> | undefined;

function firstOf(...places: [Tags, string][]): string {
  const texts = places.map(([tags, name]) =>
    `${tags?.[name]?.description ?? ''}`.replace(/[\s\p{Cc}]+/gu, ' ').trim(),
  );
  return texts.find((text) => text && !FILLER.test(text)) ?? '';
}

/** A photo's alt text and caption, from its XMP, else its IPTC, else its EXIF. Nothing else is taken, so no location is. */
export function wordsOf(bytes: Buffer): { alt: string; caption: string } {
  const reader = createRequire(import.meta.url)('exifreader') as typeof ExifReader;
  try {
    const { xmp, iptc, exif } = reader.load(bytes, { expanded: true }) as unknown as Record<string, Tags>;
    const description = firstOf([xmp, 'description'], [iptc, 'Caption/Abstract'], [exif, 'ImageDescription']);
    const caption =
      description || firstOf([xmp, 'title'], [iptc, 'Object Name'], [iptc, 'Headline'], [exif, 'XPTitle']);
    return { alt: firstOf([xmp, 'AltTextAccessibility']) || caption, caption };
  } catch {
    // A format that has no metadata, or metadata that is broken, is no reason to lose the picture.
    return { alt: '', caption: '' };
  }
}
