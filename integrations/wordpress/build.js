// Makes image-slider.zip, beside this file, from the plugin and dist/cdn.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';

const [HERE, ROOT] = [import.meta.dirname, join(import.meta.dirname, '../..')];
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]);

const files = { LICENSE: readFileSync(join(ROOT, 'LICENSE'), 'utf8') };
for (const [name, text] of filesIn(join(HERE, 'plugin'))) files[name] = text.replaceAll('%VERSION%', version);
for (const [name, text] of filesIn(join(ROOT, 'dist/cdn'))) {
  if (name.endsWith('.css')) files['style.css'] = text + files['style.css'];
  else if (!/\.(all|data|lit)\./.test(name)) files[`cdn/${name}`] = text;
}
const editor = await build({
  entryPoints: [join(HERE, 'editor/index.ts')],
  bundle: true,
  ignoreAnnotations: true,
  write: false,
});
files['editor.js'] = editor.outputFiles[0].text;

const entries = Object.entries(files).map(([name, text]) => [`image-slider/${name}`, Buffer.from(text)]);
writeFileSync(join(HERE, 'image-slider.zip'), zipSync(Object.fromEntries(entries), { level: 9 }));
console.log(relative('.', join(HERE, 'image-slider.zip')));
