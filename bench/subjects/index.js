// Each subject's module exports:
//   html(slides, options)  markup of one slider, a single root element; see harness/page.js for the options
//   css, js                sources to bundle and minify; js exports mount(root, options), which gives next()
//     or dir, stylesheet, script, mount   a prebuilt folder that is served as it is
//   reserve(options)       optional: CSS that holds the slider's box until the script arrives
//   restMs                 optional: time between moves, if a move takes longer than 450 ms
//   metrics                optional: the only metrics that it enters
//   cannot                 optional: for a metric's name, why it cannot be measured
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundle } from '../harness/bundle.js';

export const SUBJECT_NAMES = [
  'ours',
  'ours-full',
  'ours-data',
  'ours-article',
  'ours-grid',
  'floor',
  'swiper',
  'swiper-virtual',
  'swiper-bundle',
  'swiper-photoswipe',
  'photoswipe',
  'embla',
  'embla-scroll',
  'splide',
  'splide-scroll',
  'keen',
  'webawesome',
  'blossom',
];

export async function loadSubject(name) {
  const { default: subject } = await import(`./${name}.js`);
  const { dir, script = 'main.js', stylesheet = 'main.css' } = subject;
  if (dir && !existsSync(join(dir, script))) throw new Error(`No ${script} in ${dir}. Run npm run build.`);
  // Read once, so that a rebuild during the run changes nothing.
  const files = {
    [script]: await (dir ? readFile(join(dir, script)) : bundle(subject.js, 'js')),
    [stylesheet]: await (dir ? readFile(join(dir, stylesheet)) : bundle(subject.css, 'css')),
  };
  const siblings = dir && name.startsWith('ours') ? await readdir(dir) : [];
  for (const file of siblings) files[file] ??= await readFile(join(dir, file));
  return { restMs: 450, ...subject, name, script, stylesheet, files };
}
