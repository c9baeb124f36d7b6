// The files of the plugin as it is installed.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, transform } from 'esbuild';

const [HERE, ROOT] = [import.meta.dirname, join(import.meta.dirname, '../..')];
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The page and the editor name these. */
const NAMED = /^image-slider\.(all|lazy)\.min\.js$/;
/** The lazy script asks for the core and the features by their plain names. */
const FETCHED = /^image-slider\.(?!all\.|lazy\.|min\.)[\w-]+\.js$/;
const SOURCE_MAP = /^image-slider\.(?!js\.).*\.map$/;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]);

/** Not minified, so that people can read it and WordPress's tools find its texts. */
async function script(entry) {
  const options = {
    absWorkingDir: ROOT,
    bundle: true,
    charset: 'utf8',
    ignoreAnnotations: true,
    write: false,
  };
  return (await build({ entryPoints: [join(HERE, entry)], ...options })).outputFiles[0].text;
}

/** Text by path, without the slider's own files. */
export async function ownFiles() {
  const files = { LICENSE: readFileSync(join(ROOT, 'LICENSE'), 'utf8') };
  for (const [name, text] of filesIn(join(HERE, 'plugin')))
    files[name] = text.replaceAll('%VERSION%', version);
  files['editor.js'] = await script('editor/index.ts');
  for (const name of readdirSync(join(HERE, 'page')))
    files[name.replace(/ts$/, 'js')] = await script(`page/${name}`);
  return files;
}

/** Text by path. */
export async function pluginFiles() {
  const files = await ownFiles();
  for (const [name, text] of filesIn(join(ROOT, 'dist/cdn')))
    if ([NAMED, FETCHED, SOURCE_MAP].some((kind) => kind.test(name))) files[`cdn/${name}`] = text;
  for (const folder of ['editor', 'page'])
    for (const [name, text] of filesIn(join(HERE, folder))) files[`source/${folder}/${name}`] = text;
  const sliderStyles = readFileSync(join(ROOT, 'dist/cdn/image-slider.css'), 'utf8');
  const { code } = await transform(files['style.css'], { loader: 'css', minifyWhitespace: true });
  files['style.min.css'] = sliderStyles.replace('sourceMappingURL=', '$&cdn/') + code;
  return files;
}
