import type { Job } from '../jobs/tree.js';
import { constantsOf, STYLE_IMPORT, typeImportOf } from './imports.js';
import { type Dialect, HTML, htmlAttribute, indent, join, printBody, quote } from './print.js';
import { suppliesInScript } from './supplies.js';

const SET_UP = `// In vite.config.js, tell Vue that the tags are not its own:
// vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('slider') } } })`;

/** Unless it is bound, Vue's build takes such an address for a module to import. */
const isAsset = (name: string, tag: string): boolean =>
  /^(src|srcset|poster)$/.test(name) && !tag.includes('-');

const VUE: Dialect = {
  ...HTML,
  attribute: (name, value, tag) =>
    isAsset(name, tag) ? htmlAttribute(`:${name}`, quote(value)) : htmlAttribute(name, value),
  selfCloses: true,
};

export function toVue(job: Job): string {
  const imports = join(
    '\n',
    SET_UP,
    typeImportOf(job),
    "import 'image-slider-element/vue/lazy';",
    STYLE_IMPORT,
  );
  const bindings = job.properties && [':items.prop="items"', ':renderItem.prop="renderItem"'];
  return `${join(
    '\n\n',
    `<script setup lang="ts">\n${join('\n\n', imports, suppliesInScript(job), constantsOf(job))}\n</script>`,
    `<template>\n${indent(printBody(job, { ...VUE, bindings }))}\n</template>`,
    job.css && `<style>\n${job.css}\n</style>`,
  )}\n`;
}
