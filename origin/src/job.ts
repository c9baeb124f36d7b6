import { createHash } from 'node:crypto';
import { checkChain } from '../../src/cloudinary/check.js';
import { decodeLeniently, opensLayer, parseChain, type Component } from '../../src/cloudinary/component.js';
import { badRequest, notFound, unsupported } from './errors.js';
import { OUTPUT_FORMATS } from './formats.js';
import type { Settings } from './options.js';
import { expandNames, type NamedTransformations } from './plan/named.js';
import { demandChainSupport } from './plan/support.js';
import { readClient, type Client } from './request/client.js';
import { decodeId, type Route } from './request/route.js';
import { layerIds, toPublicId } from './steps/layer.js';
import { extensionOf, findOriginal, withSidecar, type Original } from './store/originals.js';

/** Everything that decides which picture a request gets. */
export interface Job {
  id: string;
  chain: readonly Component[];
  original: Original;
  /** The ID was not found, and `original` is the chain's default image. */
  isStandIn: boolean;
  layers: ReadonlyMap<string, Original | undefined>;
  extension?: string;
  client: Client;
  /** The same for two jobs only when their pictures are. It names the cache entry, and is the ETag. */
  key: string;
}

/** Raise this when a change makes the same URL give other pixels, so that cached pictures are not reused. */
const PIXELS_VERSION = 3;

function readChain(text: string, named: NamedTransformations, { limits }: Settings): Component[] {
  const chain = expandNames(parseChain(text), named, limits.components);
  const [problem] = checkChain(chain);
  if (problem) throw badRequest(problem.message);
  demandChainSupport(chain);
  if (chain.filter(opensLayer).length > limits.layers) {
    throw badRequest(`The chain is over the limit of ${limits.layers} layers`);
  }
  const twofold = chain.find(({ parameters }) => parameters.has('l') && parameters.has('u'));
  if (twofold) throw badRequest(`l_ and u_ each need a component of their own, in ${twofold.text}`);
  return chain;
}

/** The last value of a key that bears on the original rather than on a step. */
export const lastValue = (chain: readonly Component[], key: string): string | undefined =>
  chain.findLast(({ parameters }) => parameters.has(key))?.parameters.get(key);

/** A file may have a `%` in its name that a URL builder has taken for an escape. */
function find(root: string, encodedId: string): [id: string, original?: Original] {
  const literal = encodedId.includes('%') ? findOriginal(root, encodedId) : undefined;
  const id = literal ? decodeLeniently(encodedId) : decodeId(encodedId);
  const decoded = findOriginal(root, id);
  return literal && !decoded ? [encodedId, literal] : [id, decoded];
}

/** A variable may hold any gravity or mode. */
const mayUseFaces = ({ parameters }: Component): boolean =>
  /^(auto|face|\$)/.test(parameters.get('g') ?? '') || /^(auto|\$)/.test(parameters.get('c') ?? '');

/**
 * Checks the chain and finds its files, without reading any.
 * @param facesVersion Tells apart the pictures that were cropped with and without a detector.
 */
export function planJob(
  route: Route,
  headers: Headers,
  named: NamedTransformations,
  settings: Settings,
  facesVersion: number,
): Job {
  const { root } = settings;
  const chain = readChain(route.chain, named, settings);
  const [id, found] = find(root, route.encodedId);
  const standIn = lastValue(chain, 'd');
  const usesFaces = chain.some(mayUseFaces);
  const complete = (file?: Original): Original | undefined => (file && usesFaces ? withSidecar(file) : file);
  const original = complete(found ?? (standIn ? findOriginal(root, toPublicId(standIn)) : undefined));
  if (!original) throw notFound(id);

  const extension = extensionOf(id);
  // `logo.svg` and `scan.tiff` name their files, and get a format that can be written. `photo.pdf` asks for one.
  const namesFile = !found || extension === extensionOf(original.path);
  if (extension && !OUTPUT_FORMATS.has(extension) && !namesFile && !lastValue(chain, 'f')) {
    throw unsupported(`The format .${extension}`);
  }
  const layers = new Map(layerIds(chain).map((layer) => [layer, complete(findOriginal(root, layer))]));
  const client = readClient(headers, chain);
  const steps = chain.map(({ parameters, flags, variables }) => [
    [...parameters].sort(),
    [...flags].sort(),
    [...variables],
  ]);
  const stamps = [original, ...layers.values()].map((file) => [file?.stamp, file?.sidecar?.stamp]);
  const identity = JSON.stringify([
    PIXELS_VERSION,
    usesFaces && facesVersion,
    steps,
    stamps,
    extension,
    client,
  ]);
  const key = createHash('sha256').update(identity).digest('hex').slice(0, 40);
  return { id, chain, original, isStandIn: !found, layers, extension, client, key };
}
