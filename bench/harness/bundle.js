import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const resolveDir = fileURLToPath(new URL('..', import.meta.url));

// `import css from 'text:package/file'` gives minified CSS as a string, for shadow roots.
const cssAsText = {
  name: 'css-as-text',
  setup(builder) {
    builder.onResolve({ filter: /^text:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'text' }));
    builder.onLoad({ filter: /./, namespace: 'text' }, async ({ path }) => ({
      contents: await bundle(`@import '${path}';`, 'css'),
      loader: 'text',
    }));
  },
};

/** Bundles and minifies `js` or `css` source, as a site that uses the peer would. */
export async function bundle(contents, loader) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir },
    plugins: [cssAsText],
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  return Buffer.from(outputFiles[0].contents);
}
