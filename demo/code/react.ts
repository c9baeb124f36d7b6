import type { Job, Markup } from '../jobs/tree.js';
import { constantsOf, importsOf, typeImportOf } from './add-ons.js';
import { camelCase, cssOf, type Dialect, HTML, indent, join, print } from './print.js';

const componentOf = (tag: string): string => camelCase(`-${tag}`);
const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const JSX: Dialect = {
  tag: (name) => (name.includes('-') ? componentOf(name) : name),
  attribute: (name, value) =>
    HTML.attribute(name === 'class' ? 'className' : name.startsWith('aria-') ? name : camelCase(name), value),
  selfCloses: true,
};

const tagsIn = ({ tag, children }: Markup): string[] => [
  tag,
  ...children.flatMap((child) => (typeof child === 'string' ? [] : tagsIn(child))),
];

export function toReact(job: Job): string {
  const components = new Set(
    tagsIn(job.slider)
      .filter((tag) => tag.includes('-'))
      .map(componentOf),
  );
  const theme = Object.entries(job.theme)
    .map(([name, value]) => `  '${name}': ${quote(value)},\n`)
    .join('');
  const slider = print(job.slider, JSX, [
    ...(theme ? ['style={theme}'] : []),
    ...(job.properties ? ['items={items}', 'renderItem={renderItem}'] : []),
  ]);
  const body = job.css ? `<>\n  <style>{css}</style>\n${indent(slider)}\n</>` : slider;
  return join(
    '\n\n',
    "'use client';",
    join(
      '\n',
      typeImportOf(job),
      `import { ${[...components].sort().join(', ')} } from 'image-slider-element/react';`,
      importsOf(job),
      theme && "import type { CSSProperties } from 'react';",
    ),
    job.css && `const css = \`\n${indent(cssOf(job))}\n\`;`,
    theme && `const theme = {\n${theme}} as CSSProperties;`,
    constantsOf(job),
    `export default function Slider() {\n  return (\n${indent(body, 2)}\n  );\n}\n`,
  );
}
