import { decodeText } from './text.js';

export type Iptc = Partial<Record<'caption' | 'title' | 'headline' | 'date' | 'time', string>>;

const MARKER = 0x1c;
const TEXT_RECORD = 2;
const FIELDS: Record<number, keyof Iptc> = {
  5: 'title',
  55: 'date',
  60: 'time',
  105: 'headline',
  120: 'caption',
};
const PHOTOSHOP_RESOURCE = Buffer.from('8BIM\x04\x04', 'latin1');

/** In a JPEG, IPTC is one of Photoshop's resources: a name that is padded to an even length, a size, and the data. */
function startOf(block: Buffer): number {
  const resource = block[0] === MARKER ? -1 : block.indexOf(PHOTOSHOP_RESOURCE);
  if (resource < 0) return 0;
  const name = resource + PHOTOSHOP_RESOURCE.length;
  return name + (((block[name] ?? 0) + 2) & ~1) + 4;
}

export function readIptc(block: Buffer): Iptc {
  const iptc: Iptc = {};
  // A field is the marker, the numbers of its record and of itself, its length, and its value.
  for (let at = startOf(block); block[at] === MARKER && at + 5 <= block.length;) {
    const end = at + 5 + block.readUInt16BE(at + 3);
    const field = block[at + 1] === TEXT_RECORD && FIELDS[block[at + 2]!];
    if (field) iptc[field] = decodeText(block.subarray(at + 5, end));
    at = end;
  }
  return iptc;
}
