import { existsSync } from 'node:fs';
import { toNodeHandler } from 'srvx/node';
import type { Plugin, PreviewServer, ResolvedConfig, ViteDevServer } from 'vite';
import { trimBase } from '../../src/cloudinary/split.js';
import { invalidOption, resolvePaths, type ImageOriginOptions } from './options.js';
import { createImageOrigin } from './origin.js';
import { convertBundle, isInPublicDir } from './static/bundle.js';

/**
 * Serves a folder of images from Vite's dev and preview servers, at `base` (default `/media`).
 * A build gets files in its place. Relative paths start at Vite's own root.
 */
export function imageOrigin(options: ImageOriginOptions): Plugin {
  let config: ResolvedConfig;

  function resolveOptions(root: string): ImageOriginOptions & { base: string } {
    const resolved = resolvePaths({ ...options, base: options?.base ?? '/media' }, root);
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
        await convertBundle(bundle, config, resolved, {
          write: (fileName, source) => this.emitFile({ type: 'asset', fileName, source }),
          warn: (message) => this.warn(message),
        });
      },
    },
  };
}
