import { exportImages, type ExportOptions } from './export.js';

/** `image-slider-origin export`. Exits with 1 if a file was skipped. */
export async function runExport(options: ExportOptions): Promise<void> {
  const { stdout } = process;
  const { made, unchanged, skipped, passedOver, removed, withoutAlt } = await exportImages({
    ...options,
    onProgress: ({ done, total, file }) =>
      stdout.write(
        stdout.isTTY ? `\r\x1b[K${done}/${total}${done < total ? '' : '\n'}` : `${done}/${total} ${file}\n`,
      ),
  });
  for (const { file, reason } of passedOver) console.log(`Passed over ${file}: ${reason}`);
  for (const { what, file } of removed)
    console.log(what === 'picture' ? `Removed ${file}` : `Removed a withdrawn caption from ${file}`);
  for (const { file, reason } of skipped) console.error(`Skipped ${file}: ${reason}`);
  const counts = [
    `${made} made, ${unchanged} unchanged, ${skipped.length} skipped`,
    ...(passedOver.length ? [`${passedOver.length} passed over`] : []),
    ...(removed.length ? [`${removed.length} removed`] : []),
  ];
  const isWritten = made + unchanged + removed.length > 0;
  console.log(
    `${counts.join(', ')}. ${isWritten ? 'The gallery is in' : 'Nothing was written to'} ${options.out}`,
  );
  if (skipped.length) console.log('Whatever was published of the skipped ones before stays published.');
  if (withoutAlt)
    console.log(
      `${withoutAlt} ${withoutAlt > 1 ? 'photos have' : 'photo has'} no alt text. It is read from a photo's ` +
        'XMP alt text, else its description or title (XMP, IPTC or EXIF), which a photo editor can set.',
    );
  if (skipped.length) process.exitCode = 1;
}
