import type { Job } from '../jobs/tree.js';
import { constantsOf, LAZY_IMPORT, typeImportOf } from './imports.js';
import { type Dialect, HTML, htmlAttribute, indent, join, printBody, quote } from './print.js';
import { suppliesInScript } from './supplies.js';

const backticked = (text: string): string => `\`\n${indent(text.replace(/[`\\]|\$(?=\{)/g, '\\$&'))}\n\``;

const ANGULAR: Dialect = {
  ...HTML,
  attribute(name, value) {
    // The attribute mutes only a video that the browser's parser has made.
    if (name === 'muted') return '[muted]="true"';
    // Angular would read `{{ }}` in a plain attribute as code.
    return value.includes('{{') ? htmlAttribute(`[attr.${name}]`, quote(value)) : htmlAttribute(name, value);
  },
};

export function toAngular(job: Job): string {
  const bindings = job.properties ? ['[items]="items"', '[renderItem]="renderItem"'] : [];
  const settings = join(
    '\n',
    "selector: 'app-slider',",
    'schemas: [CUSTOM_ELEMENTS_SCHEMA],',
    // Angular's scoping misses slides that the slider renders, and rewrites selectors.
    job.css && 'encapsulation: ViewEncapsulation.None,',
    `template: ${backticked(printBody(job, { ...ANGULAR, bindings }))},`,
    job.css && `styles: ${backticked(job.css)},`,
  );
  const fields = job.properties ? '\n  readonly items = items;\n  readonly renderItem = renderItem;\n' : '';
  return join(
    '\n\n',
    join(
      '\n',
      "// Add @import 'image-slider-element/style.css'; to the global styles.",
      `import { Component, CUSTOM_ELEMENTS_SCHEMA${job.css ? ', ViewEncapsulation' : ''} } from '@angular/core';`,
      typeImportOf(job),
      LAZY_IMPORT,
    ),
    suppliesInScript(job),
    constantsOf(job),
    `@Component({\n${indent(settings)}\n})\nexport class Slider {${fields}}\n`,
  );
}
