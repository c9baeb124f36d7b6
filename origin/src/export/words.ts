import type { PhotoMetadata } from '../metadata/blocks.js';
import type { Property, Xmp } from '../metadata/xmp.js';
import { isFiller } from './filler.js';

export interface Words {
  alt: string;
  caption: string;
}

const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';
const DESCRIPTION: Property = [DUBLIN_CORE, 'description'];
const TITLE: Property = [DUBLIN_CORE, 'title'];
const HEADLINE: Property = ['http://ns.adobe.com/photoshop/1.0/', 'Headline'];
const ALT_TEXT: Property = ['http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/', 'AltTextAccessibility'];

/**
 * A photo's alt text and caption. Nothing else is taken, so no location is.
 * @param beside The XMP file beside the photo. An editor that writes one leaves the photo as it was, so it is the newer.
 */
export function wordsOf({ xmp, iptc, exif }: PhotoMetadata, beside?: Xmp): Words {
  const firstOf = (...texts: (string | undefined)[]): string =>
    texts
      .map((text = '') => text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
      .find((text) => !isFiller(text, exif)) ?? '';

  const caption = firstOf(
    ...[DESCRIPTION, TITLE, HEADLINE].map((property) => beside?.text(property)),
    xmp?.text(DESCRIPTION),
    iptc.caption,
    xmp?.text(TITLE),
    iptc.title,
    xmp?.text(HEADLINE),
    iptc.headline,
    exif.windowsTitle,
    // Last, as the one field that a camera fills in.
    exif.description,
  );
  return { alt: firstOf(beside?.text(ALT_TEXT), xmp?.text(ALT_TEXT)) || caption, caption };
}
