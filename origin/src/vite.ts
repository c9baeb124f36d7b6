import { existsSync } from 'node:fs';
import { toNodeHandler } from 'srvx/node';
import type { Plugin, PreviewServer, ResolvedConfig, ViteDevServer } from 'vite';
import * as z from 'zod';
import { trimBase } from '../../src/cloudinary/split.js';
import { expecting, invalidOption, parseOptions } from './option-checks.js';
import { resolvePaths, type ImageOriginOptions } from './options.js';
import { createImageOrigin } from './origin.js';
import { convertBundle, isInPublicDir } from './static/bundle.js';

interface PluginOptions extends ImageOriginOptions {
  /** Patterns of photos to publish though the site's files do not name them, such as `products/**`. Default: none. */
  publish?: string | readonly string[];
}

/** The others are the origin's to check. */
const OWN_OPTIONS = z.looseObject({
  publish: z
    .preprocess(
      (value) => [value ?? []].flat(),
      z.array(z.string(expecting('patterns such as products/**')).trim().min(1)),
    )
    .default([]),
});

/**
 * Serves a folder of images from Vite's dev and preview servers, at `base` (default `/media`).
 * A build gets files in its place. Relative paths start at Vite's own root.
 */
export function imageOrigin(pluginOptions: PluginOptions): Plugin {
  const { publish, ...others } = parseOptions(OWN_OPTIONS, pluginOptions);
  const options = others as unknown as ImageOriginOptions;
  let config: ResolvedConfig;

  function resolveOptions(root: string): ImageOriginOptions & { base: string } {
    const resolved = resolvePaths({ ...options, base: options.base ?? '/media' }, root);
    const base = trimBase(String(resolved.base));
    if (!base)
      throw invalidOption('base', "expected a path such as /media, as / would hide the site's own pages");
    return { ...resolved, base };
  }

  function mount(server: ViteDevServer | PreviewServer): void {
    const resolved = resolveOptions(server.config.root);
    const handler = toNodeHandler(createImageOrigin(resolved));
    server.middlewares.use((request, response, next) => {
      const { url: asked = '' } = request;
      // As a page asks for `%BASE_URL%media`.
      const inSite = asked.startsWith(server.config.base) ? asked.slice(server.config.base.length - 1) : '';
      const isUnderSite = inSite.startsWith(`${resolved.base}/`) && !isInPublicDir(server.config, inSite);
      const url = isUnderSite ? inSite : asked;
      if (!url.startsWith(`${resolved.base}/`)) return next();
      request.url = url;
      Promise.resolve(handler(request, response)).catch(next);
    });
  }

  return {
    name: 'image-slider-origin',
    configResolved: (resolved) => void (config = resolved),
    configureServer: mount,
    configurePreviewServer: mount,
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const resolved = resolveOptions(config.root);
        // The photos may be only on the server that runs the origin.
        if (!existsSync(resolved.root))
          return this.warn(
            `${resolved.root} does not exist, so the site needs an origin at ${resolved.base}`,
          );
        const leftOut = await convertBundle(bundle, config, resolved, publish, {
          write: (fileName, source) => this.emitFile({ type: 'asset', fileName, source }),
          warn: (message) => this.warn(message),
        });
        if (leftOut)
          this.info(
            `Left out ${leftOut} ${leftOut > 1 ? 'photos' : 'photo'} that no file of the site names. ` +
              'List those that a script picks at run time in the option "publish".',
          );
      },
    },
  };
}
