import type { Job } from '../jobs/tree.js';
import { addOnsOf, constantsOf, typeImportOf } from './add-ons.js';
import { cssOf, type Dialect, HTML, indent, join, printSlider } from './print.js';

const backticked = (text: string): string => `\`\n${indent(text.replace(/[`\\]|\$(?=\{)/g, '\\$&'))}\n\``;

/** Angular would read `{{ }}` in a plain attribute as code. */
const ANGULAR: Dialect = {
  ...HTML,
  attribute: (name, value) =>
    value.includes('{{')
      ? HTML.attribute(`[attr.${name}]`, `'${value.replace(/['\\]/g, '\\$&')}'`)
      : HTML.attribute(name, value),
};

export function toAngular(job: Job): string {
  const bindings = job.properties ? ['[items]="items"', '[renderItem]="renderItem"'] : [];
  const settings = join(
    '\n',
    "selector: 'app-slider',",
    'schemas: [CUSTOM_ELEMENTS_SCHEMA],',
    // Slides that the slider renders lack the attribute by which Angular scopes its styles.
    job.properties && 'encapsulation: ViewEncapsulation.None,',
    `template: ${backticked(printSlider(job, ANGULAR, bindings))},`,
    job.css && `styles: ${backticked(cssOf(job))},`,
  );
  const fields = job.properties ? '\n  readonly items = items;\n  readonly renderItem = renderItem;\n' : '';
  return join(
    '\n\n',
    join(
      '\n',
      "// Add @import 'image-slider-element/style.css'; to the global styles.",
      `import { Component, CUSTOM_ELEMENTS_SCHEMA${job.properties ? ', ViewEncapsulation' : ''} } from '@angular/core';`,
      typeImportOf(job),
      "import 'image-slider-element';",
      ...addOnsOf(job).map((name) => `import 'image-slider-element/${name}';`),
    ),
    constantsOf(job),
    `@Component({\n${indent(settings)}\n})\nexport class Slider {${fields}}\n`,
  );
}
