import type { Job } from '../jobs/tree.js';
import { constantsOf, importsOf, typeImportOf } from './add-ons.js';
import { cssOf, HTML, indent, join, printSlider } from './print.js';

const SET_UP = `// In vite.config.js, tell Vue that the tags are not its own:
// vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('slider') } } })`;

export function toVue(job: Job): string {
  const imports = join('\n', SET_UP, typeImportOf(job), "import 'image-slider-element/vue';", importsOf(job));
  const bindings = job.properties ? [':items="items"', ':renderItem="renderItem"'] : [];
  return `${join(
    '\n\n',
    `<script setup lang="ts">\n${join('\n\n', imports, constantsOf(job))}\n</script>`,
    `<template>\n${indent(printSlider(job, { ...HTML, selfCloses: true }, bindings))}\n</template>`,
    job.css && `<style>\n${cssOf(job)}\n</style>`,
  )}\n`;
}
