import { exportImages, type ExportOptions } from './export.js';

/** `image-slider-origin export`. Exits with 1 if a file was skipped. */
export async function runExport(options: ExportOptions): Promise<void> {
  const { stdout } = process;
  const { made, unchanged, skipped } = await exportImages({
    ...options,
    onProgress: ({ done, total, file }) =>
      stdout.write(
        stdout.isTTY ? `\r\x1b[K${done}/${total}${done < total ? '' : '\n'}` : `${done}/${total} ${file}\n`,
      ),
  });
  for (const { file, reason } of skipped) console.error(`Skipped ${file}: ${reason}`);
  console.log(
    `${made} made, ${unchanged} unchanged, ${skipped.length} skipped. The gallery is in ${options.out}`,
  );
  if (skipped.length) process.exitCode = 1;
}
