// Minifies the CDN scripts.
import { minify } from 'terser';
import { minifySync, parseAst } from 'vite';
import { CALLS_BY_NAME } from './private-names.js';
import { SHORT_NAMES } from './short-names.js';
import { nodesIn, replaceRanges, rewrite } from './syntax.js';
import { withShorthandNames } from './variable-names.js';

const DOM_CONSTANTS = { 'Node.ELEMENT_NODE': 1, 'Node.DOCUMENT_POSITION_PRECEDING': 2 };

/** `@reflected` returns nothing, so it needs none of the general helper for decorators, and a class's can be one list. */
const withPlainDecorators = (code) =>
  code.replace(/(?:__decorate\(\[[^]*?, void 0\);\n)+/g, (run) => {
    const calls = [...run.matchAll(/\[reflected\(([^]*?)\)\], (.*), (".*"), void 0\);/g)];
    const rows = calls.map(([, settings, , name]) => `[${name}, ${settings}]`);
    return `for (const [name, reader, fallback] of [${rows}]) reflected(reader, fallback)(${calls[0][2]}, name);\n`;
  });

const withNamesMarked = (code) =>
  code.replace(new RegExp(`(?<=\\b(${CALLS_BY_NAME.join('|')})\\()(?=")`, 'g'), '/*@__KEY__*/');

/** A public field with no value comes to be when it is first assigned. */
const withoutBareFields = (code) =>
  rewrite(code, ({ type, value, key }) =>
    type === 'PropertyDefinition' && !value && key.type === 'Identifier' ? '' : undefined,
  );

/** Puts a literal constant where it is used, if that is one place. A pattern with the `g` flag has a state, and stays. */
function withLiteralsInPlace(code) {
  for (const [declaration, name, literal] of code.matchAll(
    /^var ([A-Z][A-Z_$\d]+) = (".*"|[\d.e-]+|\/.*\/[isu]*);$/gm,
  )) {
    const use = new RegExp(`(?<![\\w$"-]|[^.]\\.)${name.replace('$', '\\$')}(?![\\w$"-])`, 'g');
    if (code.match(use).length === 2) code = code.replace(declaration, '').replace(use, () => `(${literal})`);
  }
  return code;
}

/** Styles compress better side by side than strewn among the code. */
function withStylesTogether(code) {
  const sheets = [];
  const rest = rewrite(code, ({ type, tag, quasi }) => {
    if (type !== 'TaggedTemplateExpression' || quasi.expressions.length) return undefined;
    const text = quasi.quasis[0].value.cooked.trim();
    const isSheet = /^[^<|]*\{[^|]*\}$/.test(text);
    return isSheet ? `${code.slice(tag.start, tag.end)}([SHEETS[${sheets.push(text) - 1}]])` : undefined;
  });
  return sheets.length > 1
    ? rest.replace(
        /use strict.;/,
        (start) => `${start}let SHEETS=${JSON.stringify(sheets.join('|'))}.split("|");`,
      )
    : code;
}

/** One way to write a function compresses better than two. Terser has put these first, and none uses `this`. */
function withArrowsOnly(code) {
  const declarations = [...nodesIn(parseAst(code))].filter(({ type }) => type === 'FunctionDeclaration');
  const isOutermost = (node) =>
    !declarations.some(({ start, end }) => start < node.start && end > node.start);
  const edits = declarations.filter(isOutermost).map(({ start, end, id, body, async }) => ({
    start,
    end,
    text: `var ${id.name}=${async ? 'async' : ''}${code.slice(id.end, body.start)}=>${code.slice(body.start, end)};`,
  }));
  return replaceRanges(code, edits);
}

/** The shortest names go to the properties that are used most. None is one that a property has already, such as `at`. */
function shortNames(names, code) {
  const short = SHORT_NAMES.filter((name) => !new RegExp(`\\.${name}\\b`).test(code));
  const uses = new Map(names.map((name) => [name, code.split(new RegExp(`\\b${name}\\b`)).length]));
  return Object.fromEntries(
    names.toSorted((a, b) => uses.get(b) - uses.get(a)).map((name, at) => [`$${name}`, short[at]]),
  );
}

/** Gives a function that minifies one file after another, so that all agree on the short forms of `names`. */
export function shrinker(names, allCode) {
  const options = {
    ecma: 2020,
    nameCache: { props: { props: shortNames(names, allCode) } },
    compress: {
      passes: 3,
      collapse_vars: false,
      sequences: false,
      hoist_funs: true,
      lhs_constants: false,
      global_defs: DOM_CONSTANTS,
    },
    mangle: {
      properties: { builtins: true, keep_quoted: 'strict', regex: new RegExp(`^(${names.join('|')})$`) },
    },
    format: { ascii_only: true },
  };
  return async (code) => {
    // Only Terser shortens properties. Oxc reuses private names from class to class, which compresses well.
    const mangled = await minify(
      `(() => { 'use strict'; ${withNamesMarked(withPlainDecorators(withoutBareFields(withLiteralsInPlace(code))))}\n})();`,
      options,
    );
    const shrunk = await minify(
      withArrowsOnly(minifySync('script.js', withStylesTogether(mangled.code)).code),
      {
        ...options,
        nameCache: null,
        compress: {
          passes: 3,
          sequences: false,
          unsafe: true,
          unsafe_arrows: true,
          lhs_constants: false,
          comparisons: false,
        },
        mangle: false,
      },
    );
    const { code: renamed } = await minify(withShorthandNames(shrunk.code), {
      ...options,
      nameCache: null,
      compress: false,
      mangle: false,
    });
    // So that a bundler which takes the file in leaves the fetching of add-ons alone.
    return renamed.replace('import(', 'import(/* @vite-ignore *//* webpackIgnore: true */');
  };
}
