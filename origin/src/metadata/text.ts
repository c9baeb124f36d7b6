import { isUtf8 } from 'node:buffer';

/** Text that does not say how it is encoded, as Windows and older programs write it too. */
export function decodeText(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff')
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes);
  const decoder = new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes and no euro sign.
  return decoder.decode(bytes, { stream: true });
}
