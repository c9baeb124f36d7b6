import { splitPath } from '../../../src/cloudinary/split.js';
import { OriginError, badRequest, unsupported } from '../errors.js';

/** The parts of a request's path, still encoded as they were signed. */
export interface Route {
  /** The text between `s--` and `--`. */
  signature?: string;
  chain: string;
  version?: string;
  /** The public ID with its extension. */
  encodedId: string;
}

/** `image/upload`, in its long and short spellings. Without it, a folder named `image`, `video`, `raw` or `iu` needs `v1/`. */
const UPLOAD_TYPES = ['/image/upload', '/iu', ''];

export function parseRoute(pathname: string, base: string): Route {
  const url = pathname.startsWith(`${base}/`) ? splitPath('', pathname.slice(base.length)) : undefined;
  if (!url) throw new OriginError(404, `Not found; expected ${base}/image/upload/<transformations>/<file>`);
  const [, types = '', signature] = /^(.*?)(?:\/s--(.+)--)?$/.exec(url.prefix)!;
  // With `image/upload` left out, what looks like another type may be a folder.
  if (/^\/[a-z_]+$/.test(types) && types !== '/iu' && !signature && !url.chain)
    return { chain: '', encodedId: pathname.slice(base.length + 1) };
  if (!UPLOAD_TYPES.includes(types)) throw unsupported(`The delivery type ${types.slice(1)}`);
  const [, version, encodedId = ''] = /^(?:(v\d+)\/)?(.*)$/.exec(url.rest)!;
  return { signature, chain: url.chain.slice(1), version, encodedId };
}

export function decodeId(encodedId: string): string {
  try {
    return decodeURIComponent(encodedId);
  } catch {
    throw badRequest(`Invalid percent-encoding in the public ID ${encodedId}`);
  }
}
