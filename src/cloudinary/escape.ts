const escapeExcept =
  (unsafe: RegExp) =>
  (text: string): string =>
    text
      // Half of a surrogate pair has no UTF-8 form, and would make `encodeURIComponent` throw.
      .replace(/\p{Cs}/gu, '')
      .replace(unsafe, (character) => (character === "'" ? '%27' : encodeURIComponent(character)));

/** Percent-encodes a public ID, keeping `/` and `:`. What is already encoded is not encoded again. */
export const escapePublicId = escapeExcept(/%(?![\da-f]{2})|[^%/:]/giu);

/** Percent-encodes transformation text, keeping its punctuation. What is already encoded stays as it is. */
export const escapeTransformation = escapeExcept(/%(?![\da-f]{2})|[^%/:,;$=+@]/giu);
