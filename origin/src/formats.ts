export type OutputFormat = 'jpeg' | 'png' | 'webp' | 'avif' | 'gif';

/** By extension, or the value of `f_`. */
export const OUTPUT_FORMATS: ReadonlyMap<string, OutputFormat> = new Map([
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['jpe', 'jpeg'],
  ['png', 'png'],
  ['webp', 'webp'],
  ['avif', 'avif'],
  ['gif', 'gif'],
]);

/** The only files that are ever opened, in the order tried for an ID with no extension. */
export const SOURCE_EXTENSIONS: readonly string[] = [
  ...OUTPUT_FORMATS.keys(),
  'jfif',
  'tif',
  'tiff',
  'svg',
  'heic',
  'heif',
  'hif',
];

export const canAnimate = (format: string): boolean => format === 'gif' || format === 'webp';

/** A finished picture, in memory or on its way from the disk. */
export interface Rendition {
  format: OutputFormat;
  size: number;
  content: Buffer | AsyncIterable<Buffer>;
  /** It was cropped without the faces that it should have had, so nobody may keep it. */
  isProvisional?: boolean;
}
