// Fails when the CDN files together outgrow their budget.
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';

// The aim is 20 KiB. This keeps the files from growing meanwhile; docs/performance.md says where the bytes go.
const BUDGET_BYTES = 31 * 1024;

let total = 0;
for (const file of ['dist/cdn/image-slider.js', 'dist/cdn/image-slider.css']) {
  const bytes = brotliCompressSync(readFileSync(file)).length;
  console.log(`${file}: ${bytes} B brotli`);
  total += bytes;
}
console.log(`Together: ${total} B of ${BUDGET_BYTES} B`);
if (total > BUDGET_BYTES) process.exitCode = 1;
