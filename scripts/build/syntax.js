import { parseAst } from 'vite';

function* nodesIn(node) {
  if (!node || typeof node !== 'object') return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

/** Replaces each node for which `replacementOf` gives text. Those nodes must not lie within one another. */
export function rewrite(code, replacementOf) {
  const edits = [...nodesIn(parseAst(code))].map((node) => ({ ...node, text: replacementOf(node) }));
  return edits
    .filter(({ text }) => text !== undefined)
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}
