import { posix } from 'node:path';
import { toNodeHandler } from 'srvx/node';
import type { Plugin, PreviewServer, ResolvedConfig, ViteDevServer } from 'vite';
import { trimBase } from '../cloudinary/split.js';
import { invalidOption, resolvePaths, type ImageOriginOptions } from './options.js';
import { createImageOrigin } from './origin.js';
import { StaticSite } from './static/site.js';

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
    // A preview has the build's own files in the same folder.
    const isBuilt = new RegExp(`^.{${resolved.base.length}}/[\\da-f]{16}\\.\\w+$`);
    const isPreview = !('ws' in server);
    server.middlewares.use((request, response, next) => {
      const { url = '' } = request;
      if (!url.startsWith(`${resolved.base}/`) || (isPreview && isBuilt.test(url))) return next();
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
        const folder = resolved.base.slice(1);
        const site = new StaticSite(resolved, {
          write: (name, source) => this.emitFile({ type: 'asset', fileName: `${folder}/${name}`, source }),
          warn: (message) => this.warn(message),
        });
        for (const page of Object.values(bundle)) {
          if (page.type !== 'asset' || !page.fileName.endsWith('.html')) continue;
          const isRelative = /^(\.\/)?$/.test(config.base);
          const seen = isRelative
            ? posix.relative(posix.dirname(page.fileName), folder)
            : config.base + folder;
          const [html, script] = await site.convert(Buffer.from(page.source).toString(), `${seen}/`);
          // Before the page's own scripts, which run in order.
          page.source = html.replace(
            /<script\b|<\/head>|$/,
            (next) => `<script defer src="${script}"></script>${next}`,
          );
        }
      },
    },
  };
}
