import { elementsIn, type Job, readStyle, subjectOf } from '../jobs/tree.js';
import { constantsOf, STYLE_IMPORT, typeImportOf } from './imports.js';
import { camelCase, type Dialect, htmlAttribute, indent, join, printBody, quote } from './print.js';
import { suppliesInScript } from './supplies.js';

const isOurs = (tag: string): boolean => tag.includes('-');
const componentOf = (tag: string): string => camelCase(`-${tag}`);

/** React's own spellings, for built-in elements. */
const BUILT_IN_PROPS: Record<string, string> = {
  autoplay: 'autoPlay',
  checked: 'defaultChecked',
  fetchpriority: 'fetchPriority',
  playsinline: 'playsInline',
  srcset: 'srcSet',
};

function propOf(name: string, tag: string): string {
  if (name === 'class') return 'className';
  if (/^(aria|data)-/.test(name)) return name;
  return (!isOurs(tag) && BUILT_IN_PROPS[name]) || camelCase(name);
}

const JSX: Dialect = {
  tag: (name) => (isOurs(name) ? componentOf(name) : name),
  // Only sliders have a `style`, and all in a job have the same.
  attribute: (name, value, tag) =>
    name === 'style' ? 'style={theme}' : htmlAttribute(propOf(name, tag), value),
  selfCloses: true,
};

export function toReact(job: Job): string {
  const tags = elementsIn(job.body).map(({ tag }) => tag);
  const components = new Set(tags.filter(isOurs).map(componentOf));
  const theme = Object.entries(readStyle(subjectOf(job).attributes.style))
    .map(([name, value]) => `  '${name}': ${quote(value)},\n`)
    .join('');
  const bindings = job.properties && ['items={items}', 'renderItem={renderItem}'];
  const markup = join('\n', job.css && '<style>{css}</style>', printBody(job, { ...JSX, bindings }));
  const body = job.css || job.body.length > 1 ? `<>\n${indent(markup)}\n</>` : markup;
  return join(
    '\n\n',
    "'use client';",
    join(
      '\n',
      typeImportOf(job),
      `import { ${[...components].sort().join(', ')} } from 'image-slider-element/react/lazy';`,
      STYLE_IMPORT,
      theme && "import type { CSSProperties } from 'react';",
    ),
    suppliesInScript(job),
    job.css && `const css = \`\n${indent(job.css)}\n\`;`,
    theme && `const theme = {\n${theme}} as CSSProperties;`,
    constantsOf(job),
    `export default function Slider() {\n  return (\n${indent(body, 2)}\n  );\n}\n`,
  );
}
