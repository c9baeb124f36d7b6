import { escapePublicId } from './escape.js';

/** An address in the three pieces that sizing needs. `prefix + chain + '/' + rest` is the address. */
export interface SplitUrl {
  /** Up to and including the asset type, delivery type and signature. */
  prefix: string;
  /** The transformation components, each with a slash in front. */
  chain: string;
  /** Version, public ID and query. */
  rest: string;
  rewritable: boolean;
}

/** Like Cloudinary, this goes by shape: a short key or a variable, then an underscore. */
export const COMPONENT = /^([a-z]{1,3}|(\$|%24)[a-zA-Z\d]+)_/;

/** The types in their long, short or SEO form (a root path has none), then the signature. */
const HEAD =
  /^(\/((image|video|raw)\/[a-z_]+|iu|(private_|authenticated_)?images|videos|files)(?=\/))?(\/s--[\w-]{8,}--(?=\/))?/;
const FIXED_HEAD = /\/(s--|authenticated|raw\/|files$|list$)/;
/** A token's query key can be renamed, but its value always holds an HMAC. */
const TOKEN = /\?.*(__cld_token__|hmac(=|%3d))/i;
/** A scheme or a path, which no public ID starts with. One may have a colon, as `scan10:30.jpg` does. */
export const ADDRESS = /^((data|blob|https?|\w+script):|([\w+.-]+:|\.{0,2})\/)/i;
/** A browser resolves these, encoded or not, which would lead out of the base. */
const DOT_SEGMENT = /\/(\.|%2e){1,2}(\/|$)/i;

export const trimBase = (base: string): string => base.trim().replace(/(\/image\/upload)?\/*$/, '');

/** Splits the `path` that follows a trimmed `base`. */
export function splitPath(base: string, path: string): SplitUrl | undefined {
  const head = HEAD.exec(path)![0];
  const segments = path
    .slice(head.length + 1)
    .split(/[?#]/)[0]!
    .split('/');
  let chain = '';
  // The last segment is the public ID, whatever it looks like.
  while (segments.length > 1 && COMPONENT.test(segments[0]!)) chain += '/' + segments.shift();
  if (!segments[0] || DOT_SEGMENT.test(path)) return undefined;
  return {
    prefix: base + head,
    chain,
    rest: path.slice(head.length + chain.length + 1),
    rewritable: !FIXED_HEAD.test(head) && !TOKEN.test(path),
  };
}

/** Splits an address under `base`, or the address of a public ID. Anything else gives `undefined`. */
export function splitSource(src: string, base: string): SplitUrl | undefined {
  base = trimBase(base);
  if (src.startsWith(base + '/')) return splitPath(base, src.slice(base.length));
  if (ADDRESS.test(src)) return undefined;
  // As an upload widget reports it.
  src = src.replace(/^image\/upload\/(?=v\d+\/)/, '');
  // A version keeps a folder such as `my_uploads` from being read as a component.
  const version = src.includes('/') && !/^v\d+\//.test(src) ? 'v1/' : '';
  return splitPath(base, `/image/upload/${version}${escapePublicId(src)}`);
}

/** The address with `components` after its own chain. */
export function joinUrl({ prefix, chain, rest }: SplitUrl, components: readonly string[]): string {
  return [prefix + chain, ...components, rest].join('/');
}
