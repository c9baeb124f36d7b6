// Minifies the CDN scripts.
import { minify } from 'terser';
import { minifySync } from 'vite';
import { CALLS_BY_NAME } from './private-names.js';

/** `@reflected` returns nothing, so it needs none of the general helper for decorators. */
const withPlainDecorators = (code) =>
  code.replace(/__decorate\(\[(reflected\([^]*?\))\], (.*), void 0\)/g, '$1($2)');

const withNamesMarked = (code) =>
  code.replace(new RegExp(`(?<=\\b(${CALLS_BY_NAME.join('|')})\\()(?=")`, 'g'), '/*@__KEY__*/');

/** Gives a function that minifies one file after another, so that all agree on the short forms of `names`. */
export function shrinker(names) {
  const options = {
    ecma: 2020,
    nameCache: {},
    compress: { passes: 2, sequences: false, hoist_funs: true },
    mangle: { properties: { builtins: true, regex: new RegExp(`^(${names.join('|')})$`) } },
    format: { ascii_only: true },
  };
  return async (code) => {
    // Only Terser shortens properties. Oxc reuses private names from class to class, which compresses well.
    const mangled = await minify(
      `(() => { 'use strict'; ${withNamesMarked(withPlainDecorators(code))}\n})();`,
      options,
    );
    const shrunk = await minify(minifySync('script.js', mangled.code).code, {
      ...options,
      nameCache: null,
      mangle: false,
    });
    // So that a bundler which takes the file in leaves the fetching of add-ons alone.
    return shrunk.code.replace('import(', 'import(/* @vite-ignore *//* webpackIgnore: true */');
  };
}
