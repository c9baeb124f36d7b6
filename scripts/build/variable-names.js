// Names the variables of a minified script once more, so that `{ a: b }` can be written `{ a }`.
import { analyze } from 'eslint-scope';
import { parseAst } from 'vite';
import { SHORT_NAMES } from './short-names.js';
import { nodesIn, replaceRanges } from './syntax.js';

const NAMES = SHORT_NAMES.filter((name) => !/^(do|if|in|of|as)$/.test(name));

const usesOf = ({ identifiers, references }) => [
  ...identifiers,
  ...references.map(({ identifier }) => identifier),
];

/** The properties whose values are plain variables, by where those stand. */
function propertiesByValue(nodes) {
  const properties = nodes.filter(({ type, computed }) => type === 'Property' && !computed);
  return new Map(properties.map((property) => [(property.value.left ?? property.value).start, property]));
}

/** A variable that is taken from a property with a one-letter name, or given to one, gets that name where it is free. */
export function withShorthandNames(code) {
  const program = parseAst(code);
  const nodes = [...nodesIn(program)];
  for (const node of nodes) node.range = [node.start, node.end];
  const properties = propertiesByValue(nodes);
  const names = new Map();
  // Outer scopes come first, and the first of all is the page's.
  for (const scope of analyze(program, { ecmaVersion: 2022 }).scopes.slice(1)) {
    const taken = new Set(
      scope.through.map(({ resolved, identifier }) => names.get(resolved) ?? identifier.name),
    );
    if (scope.upper.type === 'catch') for (const error of scope.upper.variables) taken.add(names.get(error));
    const nameEach = (candidatesFor) => {
      for (const variable of scope.variables.filter((each) => each.defs.length && !names.has(each))) {
        const name = candidatesFor(variable).find((candidate) => !taken.has(candidate));
        if (!name) continue;
        names.set(variable, name);
        taken.add(name);
      }
    };
    const keysOf = (variable) => usesOf(variable).map(({ start }) => properties.get(start)?.key.name);
    // A letter that the outermost scope took would be lost to most of those within it.
    if (scope.upper.type !== 'global')
      nameEach((variable) => keysOf(variable).filter((key) => key?.length === 1));
    nameEach(() => NAMES);
  }
  const edits = new Map();
  for (const [variable, name] of names) {
    for (const { start, end, name: old } of usesOf(variable))
      edits.set(start, { start, end, text: properties.get(start)?.shorthand ? `${old}:${name}` : name });
  }
  return replaceRanges(code, [...edits.values()]);
}
