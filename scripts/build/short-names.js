// Names for minified code. Variables and properties share them, which compresses better than two alphabets.

/** The letters that are most common in the code come first. */
const LETTERS = [...'etnriaoslcudhpfmgvbwkjzqxy'];

export const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last))];
