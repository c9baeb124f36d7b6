// Turns custom-elements.json into the custom data from which VS Code completes tags, attributes and values.
import { readFileSync, writeFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const markdown = (value) => ({ kind: 'markdown', value });

function describeAttribute({ name, description, type, default: fallback = "''" }) {
  const isFlag = type?.text === 'boolean';
  const hasDefault = !isFlag && !["''", 'undefined'].includes(fallback);
  const note = hasDefault ? `\n\nDefault: \`${fallback.replace(/^'|'$/g, '')}\`` : '';
  const values = [...(type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, keyword]) => ({ name: keyword }));
  // "v" is the format's name for an attribute that takes no value.
  return { name, description: markdown(description + note), ...(isFlag ? { valueSet: 'v' } : { values }) };
}

const tags = modules
  .flatMap(({ declarations }) => declarations)
  .map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map(describeAttribute),
  }));

writeFileSync('dist/html-custom-data.json', `${JSON.stringify({ version: 1.1, tags }, null, 2)}\n`);
