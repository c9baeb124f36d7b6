import { IfMatch } from '@remix-run/headers/if-match';
import { IfNoneMatch } from '@remix-run/headers/if-none-match';
import { OriginError, notFound } from './errors.js';
import type { Box } from './faces/box.js';
import { FaceFinder } from './faces/finder.js';
import type { Rendition } from './formats.js';
import { planJob, type Job } from './job.js';
import { readOptions, type ImageOriginOptions } from './options.js';
import { readNamed } from './plan/named.js';
import { Renderer } from './render.js';
import { preflightResponse, withCors } from './request/cors.js';
import { allowedChains } from './request/presets.js';
import { cacheControl, disposition, errorResponse, headerText, pictureResponse } from './request/respond.js';
import { parseRoute, type Route } from './request/route.js';
import { hasValidSignature } from './request/signature.js';
import { SharedWork } from './shared-work.js';
import { prepareCacheFolder } from './store/cache-folder.js';
import { DiskCache } from './store/cache.js';
import { withSidecar } from './store/originals.js';

/** Never rejects: a failure is a response, with the reason in `x-cld-error`. */
export type ImageOrigin = (request: Request) => Promise<Response>;

export interface OpenOrigin {
  serve: ImageOrigin;
  /** The faces in the picture at a path that `serve` has answered. An animation has none to crop by, and gives nothing. */
  facesAt(path: string): Promise<readonly Box[] | undefined>;
}

export function openOrigin(options: ImageOriginOptions): OpenOrigin {
  const settings = readOptions(options);
  const { root, base, secret, limits, cacheDir, cacheBytes, maxAge, cors } = settings;
  const named = readNamed(settings);
  const unsigned = secret === undefined ? undefined : allowedChains(settings.presets);
  const cache = cacheBytes > 0 ? new DiskCache(prepareCacheFolder(root, cacheDir), cacheBytes) : undefined;
  const faceFinder = new FaceFinder(limits, cache);
  const renderer = new Renderer(limits, faceFinder);
  const underWay = new Map<string, SharedWork<Rendition>>();

  function admit(request: Request): Route {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new OriginError(405, 'Only GET and HEAD are served');
    const { pathname, search } = new URL(request.url);
    if (pathname.length + search.length > limits.urlLength) {
      throw new OriginError(414, `The URL is over the limit of ${limits.urlLength} characters`);
    }
    const route = parseRoute(pathname, base);
    if (secret === undefined) return route;
    if (route.signature ? hasValidSignature(route, secret) : unsigned?.has(route.chain)) return route;
    throw new OriginError(
      401,
      route.signature ? 'Invalid signature' : 'This URL needs a signature, as it is not a preset',
    );
  }

  function make(job: Job): SharedWork<Rendition> {
    const work = new SharedWork((signal) => renderer.render(job, signal));
    underWay.set(job.key, work);
    // The answer doesn't wait for the disk; until the write is done, others share the picture in memory.
    const forget = (): boolean => underWay.get(job.key) === work && underWay.delete(job.key);
    work.result
      .then(({ format, content, isProvisional }) =>
        isProvisional ? undefined : cache?.write(job.key, format, content),
      )
      .then(forget, forget);
    return work;
  }

  function renditionFor(job: Job, request: Request): Rendition | Promise<Rendition> {
    const work = underWay.get(job.key);
    if (work && !work.isCalledOff) return work.join(request);
    return cache?.read(job.key) ?? make(job).join(request);
  }

  async function answer(request: Request): Promise<Response> {
    const preflight = preflightResponse(request, cors);
    if (preflight) return preflight;
    const route = admit(request);
    const job = planJob(route, request.headers, named, settings, faceFinder.version);
    const etag = `"${job.key}"`;
    const headers = {
      etag,
      'cache-control': cacheControl(route.version, maxAge),
      // The missing picture may yet turn up.
      ...(job.isStandIn && {
        'cache-control': 'no-cache',
        'x-cld-error': headerText(notFound(job.id).message),
      }),
      ...(job.client.vary.length > 0 && { vary: job.client.vary.join(', ') }),
    };
    if (!IfMatch.from(request.headers.get('if-match')).matches(etag))
      throw new OriginError(412, 'The picture does not match If-Match');
    const known = IfNoneMatch.from(request.headers.get('if-none-match'));
    // `*` matches only once it is clear that there is a picture.
    const isAny = known.tags.includes('*');
    if (!isAny && known.matches(etag)) return new Response(null, { status: 304, headers });
    const rendition = await renditionFor(job, request);
    if (isAny) return new Response(null, { status: 304, headers });
    return pictureResponse(request, rendition, {
      ...headers,
      ...(rendition.isProvisional && { etag: `"${job.key}-provisional"`, 'cache-control': 'no-store' }),
      ...disposition(job.chain, job.id, rendition.format),
    });
  }

  return {
    serve: async (request) =>
      withCors(request, await answer(request).catch((error: unknown) => errorResponse(request, error)), cors),
    facesAt(path) {
      const route = parseRoute(new URL(`http://origin${path}`).pathname, base);
      const job = planJob(route, new Headers(), named, settings, faceFinder.version);
      return renderer.facesIn({ ...job, original: withSidecar(job.original) });
    },
  };
}

/**
 * Serves the images under `root` at `/image/upload/<transformations>/<version>/<file>`.
 * @throws When an option cannot be used.
 */
export const createImageOrigin = (options: ImageOriginOptions): ImageOrigin => openOrigin(options).serve;
