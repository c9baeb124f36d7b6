// Only ever used to sort by. No file of a site holds a time.
import type { PhotoMetadata } from '../metadata/blocks.js';
import type { Property, Xmp } from '../metadata/xmp.js';

const TAKEN: Property[] = [
  ['http://ns.adobe.com/exif/1.0/', 'DateTimeOriginal'],
  ['http://ns.adobe.com/photoshop/1.0/', 'DateCreated'],
];
const DIGITIZED: Property = ['http://ns.adobe.com/xap/1.0/', 'CreateDate'];
/** As XMP and IPTC write it, and as programs do that copy EXIF's form. It may end after any part. */
const DATE = /^(\d{4})(?:[-:]?(\d\d)(?:[-:]?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d(?:\.\d+)?))?)?)?)?/;

function parse(text = ''): number | undefined {
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0] = DATE.exec(text.trim()) ?? [];
  if (!Number(year)) return undefined;
  // IPTC writes zeros for a month or a day that is not known.
  const start = Date.UTC(
    Number(year),
    (Number(month) || 1) - 1,
    Number(day) || 1,
    Number(hour),
    Number(minute),
  );
  return start + Number(second) * 1000;
}

const takenIn = (xmp?: Xmp): number | undefined =>
  TAKEN.map((property) => parse(xmp?.text(property))).find((time) => time !== undefined);

/**
 * When a photo was taken, in milliseconds by the camera's clock. Time zones are ignored: many cameras note none, and
 * their photos must still fall between those of a phone at the same place.
 * @param beside The XMP file beside the photo, where an editor puts a time that the owner has corrected.
 */
export function timeTaken({ exif, iptc, xmp }: PhotoMetadata, beside?: Xmp): number | undefined {
  const own = exif.takenAt && exif.takenAt + (exif.takenAtFraction ?? 0);
  const corrected = takenIn(beside);
  return (
    // A sidecar often repeats the camera's time without its fraction of a second.
    (corrected === exif.takenAt ? own : corrected) ??
    own ??
    takenIn(xmp) ??
    parse(`${iptc.date}T${iptc.time}`) ??
    exif.digitizedAt ??
    parse(beside?.text(DIGITIZED)) ??
    parse(xmp?.text(DIGITIZED))
  );
}
