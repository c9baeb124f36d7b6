/** The names that editors give to the XMP file beside a photo: digiKam and darktable add to its name, Adobe replaces the extension. */
export const sidecarNames = (photo: string): string[] =>
  [photo, photo.replace(/\.[^./\\]*$/, '')].flatMap((stem) => [`${stem}.xmp`, `${stem}.XMP`]);
