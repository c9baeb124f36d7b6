// Names for minified code. Variables and properties share them, which compresses better than two alphabets.

/** Common letters come first. Their exact order moves the compressed size by a few dozen bytes. */
const LETTERS = [...'etnriaoslcudhpfmgvbwkjzqxy'];

export const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last))];
