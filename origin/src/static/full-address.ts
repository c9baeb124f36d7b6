// A link preview needs its picture at a full address, whose host a build cannot know to be its own. So such an address
// stays as it is written, and gets a file at its very path: right on the site's own host, and harmless on any other.
import { decodeLeniently } from '../../../src/cloudinary/component.js';

const UNFIT_NAME = process.platform === 'win32' ? /^\.{0,2}$|[\\/\0:*?"<>|]/ : /^\.{0,2}$|[\\/\0]/;

/** The path of an address that names a host. */
export function pathOfFull(address: string): string | undefined {
  const url = address.replace(/^\/\//, 'https://');
  return /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).pathname : undefined;
}

/** The file of a build that a host would serve at `path`, if any can be. `siteBase` is Vite's `base`. */
export function fileServedAt(path: string, siteBase: string): string | undefined {
  const folder = new URL(siteBase, 'https://site/').pathname;
  const names = path.slice(folder.length).split('/').map(decodeLeniently);
  return path.startsWith(folder) && !names.some((name) => UNFIT_NAME.test(name))
    ? names.join('/')
    : undefined;
}

/** The full addresses that stand as strings in JSON, such as a page's structured data. */
export const fullAddressesIn = (json: string): string[] =>
  json.replaceAll('\\/', '/').match(/(?<=")https?:\/\/[^"\\\s]+(?=")/gi) ?? [];
