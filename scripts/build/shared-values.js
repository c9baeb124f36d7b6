// Carries the values in src/styles/shared.ts to the stylesheet and to the shadow styles.
import MagicString from 'magic-string';
import { tsImport } from 'tsx/esm/api';
import { MANIFESTS } from './features.js';

const source = (path) => tsImport(`../../src/${path}`, import.meta.url);

const { SHARED } = await source('styles/shared.ts');
const { BREAKPOINTS } = await source('model/per-width.ts');
const effects = Object.entries(Object.assign({}, ...MANIFESTS.map(({ effects }) => effects)));
const QUOTED = [...`"'”’″`].map((quote) => `[effect$='\\${quote.charCodeAt(0).toString(16)}']`);

/** A selector for a slider with one of some effects. A longer name, such as `fade-in`, is none of them. */
function havingOneOf(list) {
  const tests = (operator) => list.map(([name]) => `[effect${operator}'${name}' i]`).join(', ');
  return `:is(${[tests('~='), `:is(${tests('*=')}):is(${QUOTED.join(', ')})`].join(', ')})`;
}

const VALUES = {
  ...SHARED,
  knownEffect: havingOneOf(effects),
  stacked: havingOneOf(effects.filter(([, { neighbours }]) => neighbours)),
};

function valueOf(_, name) {
  if (!Object.hasOwn(VALUES, name)) throw new Error(`src/styles/shared.ts has no "${name}".`);
  return VALUES[name];
}

/** Fills in `shared(name)` in a value, and `:shared(name)` in a selector. */
const fill = (css) => css.replace(/:?shared\((\w+)\)/g, valueOf);

/** `@per-width layout grid` holds where that attribute has that value, which `:per-width` tests within it. */
function repeatPerWidth(rule, { AtRule }) {
  const [attribute, value] = rule.params.split(' ');
  const ranges = [['', 0], ...Object.entries(BREAKPOINTS)];
  // A value alone may have quotes around it, and the first of several a comma after it.
  let test = [
    `[${attribute}~='${value}' i]`,
    `[${attribute}^='${value},' i]`,
    `[${attribute}*='${value}' i]:not([${attribute}*=':'])`,
  ].join(', ');
  const copies = ranges.map(([name, from], at) => {
    if (name) test = `[${attribute}*='${name}:${value}' i], :not([${attribute}*='${name}:' i]):is(${test})`;
    const copy = new AtRule({
      name: 'media',
      params: `(${from}px <= width < ${ranges[at + 1]?.[1] ?? 1e5}px)`,
    });
    copy
      .append(rule.clone().nodes)
      .walkRules((each) => void (each.selector = each.selector.replace(':per-width', test)));
    return copy;
  });
  rule.replaceWith(copies);
}

/** A PostCSS plugin, since that also sees the files that a stylesheet imports. */
export const sharedInStylesheet = {
  postcssPlugin: 'shared-values',
  Once(root, helpers) {
    root.walkAtRules('per-width', (rule) => repeatPerWidth(rule, helpers));
    root.walkRules((rule) => void (rule.selector = fill(rule.selector)));
    root.walkDecls((declaration) => void (declaration.value = fill(declaration.value)));
  },
};

/** The scripts work without this Vite plugin. It spares them the table. */
export const sharedInScripts = () => ({
  name: 'shared-values',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const result = new MagicString(code)
      .replace(/\$\{shared\('(\w+)'\)\}/g, valueOf)
      .replace(/\$\{SHARED\.(\w+)\}/g, valueOf);
    return result.hasChanged() ? { code: `${result}`, map: result.generateMap({ hires: 'boundary' }) } : null;
  },
});
