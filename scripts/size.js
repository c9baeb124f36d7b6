// A guard against accidents: fails when a CDN file is far larger than it should be, in bytes of brotli.
import { readdirSync, readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';

const KIB = 1024;
const DEFAULT_FILES_BUDGET = 62 * KIB;
const LAZY_BUDGET = 4 * KIB;
const CORE_BUDGET = 41 * KIB;
const ADD_ON_BUDGET = 6 * KIB;
const LARGER_ADD_ONS = { scroll: 8 * KIB, locales: 8 * KIB, lightbox: 24 * KIB };

function check(files, budget) {
  const sizes = files.map((file) => brotliCompressSync(readFileSync(`dist/cdn/${file}`)).length);
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(
    `${files.join(' + ')}: ${sizes.length > 1 ? `${sizes.join(' + ')} = ` : ''}${total} B of ${budget} B`,
  );
  if (total > budget) process.exitCode = 1;
}

check(['image-slider.js', 'image-slider.css'], DEFAULT_FILES_BUDGET);
check(['image-slider.lazy.js'], LAZY_BUDGET);
check(['image-slider.core.js'], CORE_BUDGET);
for (const file of readdirSync('dist/cdn')) {
  const [, name] = /^image-slider\.(?!all\.|core\.|lazy\.|min\.)([\w-]+)\.js$/.exec(file) ?? [];
  if (name) check([file], LARGER_ADD_ONS[name] ?? ADD_ON_BUDGET);
}
