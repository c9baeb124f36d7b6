import { parseAst } from 'vite';

export function* nodesIn(node) {
  if (!node || typeof node !== 'object') return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

/** `edits` have a `start`, an `end` and a `text`, and must not lie within one another. */
export const replaceRanges = (code, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);

/** Replaces each node for which `replacementOf` gives text. */
export function rewrite(code, replacementOf) {
  const edits = [...nodesIn(parseAst(code))].map((node) => ({ ...node, text: replacementOf(node) }));
  return replaceRanges(
    code,
    edits.filter(({ text }) => text !== undefined),
  );
}
