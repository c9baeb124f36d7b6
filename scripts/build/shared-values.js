// Carries the values in src/styles/shared.ts to the stylesheet and to the shadow styles.
import { existsSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';

/** A feature's folder may have been taken out. */
const source = (path) => (existsSync(`src/${path}`) ? tsImport(`../../src/${path}`, import.meta.url) : {});

const { SHARED } = await source('styles/shared.ts');
const { EFFECTS } = await source('features/effects/list.ts');
const { EFFECTS_3D } = await source('features/effects-3d/list.ts');
const stacked = Object.entries({ ...EFFECTS, ...EFFECTS_3D })
  .filter(([, { neighbours }]) => neighbours)
  .map(([name]) => `[effect*='${name}' i]`);
const VALUES = { ...SHARED, stacked: `:is(${stacked.join(', ')})` };

function valueOf(_, name) {
  if (!Object.hasOwn(VALUES, name)) throw new Error(`src/styles/shared.ts has no "${name}".`);
  return VALUES[name];
}

/** Fills in `shared(name)` in a value, and `:shared(name)` in a selector. */
export const fillStylesheet = (css) => css.replace(/:?shared\((\w+)\)/g, valueOf);

/** The same as a PostCSS plugin, which also sees the files that a stylesheet imports. */
export const sharedInStylesheet = {
  postcssPlugin: 'shared-values',
  Once(root) {
    root.walkRules((rule) => void (rule.selector = fillStylesheet(rule.selector)));
    root.walkDecls((declaration) => void (declaration.value = fillStylesheet(declaration.value)));
  },
};

/** The scripts work without this Vite plugin. It spares them the table. */
export const sharedInScripts = () => ({
  name: 'shared-values',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.ts')
      ? code.replace(/\$\{shared\('(\w+)'\)\}/g, valueOf).replace(/\$\{SHARED\.(\w+)\}/g, valueOf)
      : null,
});
