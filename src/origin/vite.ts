import { toNodeHandler } from 'srvx/node';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { trimBase } from '../cloudinary/split.js';
import { invalidOption, resolvePaths, type ImageOriginOptions } from './options.js';
import { createImageOrigin } from './origin.js';

/**
 * Serves a folder of images from Vite's dev and preview servers, at `base` (default `/media`).
 * Relative paths start at Vite's own root.
 */
export function imageOrigin(options: ImageOriginOptions): Plugin {
  function mount({ config, middlewares }: ViteDevServer | PreviewServer): void {
    const resolved = resolvePaths({ ...options, base: options?.base ?? '/media' }, config.root);
    const handler = toNodeHandler(createImageOrigin(resolved));
    const base = trimBase(resolved.base);
    if (!base)
      throw invalidOption('base', "expected a path such as /media, as / would hide the site's own pages");
    middlewares.use((request, response, next) => {
      if (request.url?.startsWith(`${base}/`)) Promise.resolve(handler(request, response)).catch(next);
      else next();
    });
  }

  return { name: 'image-slider-origin', configureServer: mount, configurePreviewServer: mount };
}
