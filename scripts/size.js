// Fails when the CDN files together outgrow their budget.
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';

const BUDGET_BYTES = 20 * 1024;

let total = 0;
for (const file of ['dist/cdn/image-slider.js', 'dist/cdn/image-slider.css']) {
  const bytes = brotliCompressSync(readFileSync(file)).length;
  console.log(`${file}: ${bytes} B brotli`);
  total += bytes;
}
console.log(`Together: ${total} B of ${BUDGET_BYTES} B`);
if (total > BUDGET_BYTES) process.exitCode = 1;
