import { exportImages, type ExportOptions } from './export.js';

/** `image-slider-origin export`. Exits with 1 if a file was skipped. */
export async function runExport(options: ExportOptions): Promise<void> {
  const { stdout } = process;
  const { made, unchanged, skipped, withoutAlt } = await exportImages({
    ...options,
    onProgress: ({ done, total, file }) =>
      stdout.write(
        stdout.isTTY ? `\r\x1b[K${done}/${total}${done < total ? '' : '\n'}` : `${done}/${total} ${file}\n`,
      ),
  });
  for (const { file, reason } of skipped) console.error(`Skipped ${file}: ${reason}`);
  const outcome =
    made + unchanged ? `The gallery is in ${options.out}` : `Nothing was written to ${options.out}`;
  console.log(`${made} made, ${unchanged} unchanged, ${skipped.length} skipped. ${outcome}`);
  if (skipped.length) console.log('Whatever was published of the skipped ones before stays published.');
  if (withoutAlt)
    console.log(
      `${withoutAlt} ${withoutAlt > 1 ? 'photos have' : 'photo has'} no alt text. It is read from a photo's ` +
        'XMP alt text, else its description or title (XMP, IPTC or EXIF), which a photo editor can set.',
    );
  if (skipped.length) process.exitCode = 1;
}
