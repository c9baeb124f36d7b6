import type { ArgTypes } from '@storybook/web-components-vite';
import manifest from '../../custom-elements.json';

interface Entry {
  name: string;
  description: string;
  default?: string;
  type?: { text: string };
}

interface Declaration {
  tagName: string;
  attributes: Entry[];
  cssProperties?: Entry[];
  events?: Entry[];
}

const declarations = manifest.modules.flatMap(({ declarations }) => declarations as Declaration[]);

export const EVENT_NAMES = declarations.flatMap(({ events = [] }) => events.map(({ name }) => name));

function controlOf(type = 'string'): ArgTypes[string] {
  const members = type.split('|').map((member) => member.trim());
  const kinds = members.filter((member) => member !== 'undefined');
  if (kinds.every((kind) => kind.startsWith("'"))) {
    return { control: 'select', options: kinds.map((kind) => kind.slice(1, -1)) };
  }
  const [kind] = kinds;
  return kinds.length === 1 && (kind === 'boolean' || kind === 'number')
    ? { control: kind, type: kind }
    : { control: 'text', type: 'string' };
}

const argType = (entry: Entry, category: string): [string, ArgTypes[string]] => [
  entry.name,
  {
    ...controlOf(entry.type?.text),
    description: entry.description,
    table: { category, defaultValue: { summary: entry.default } },
  },
];

/** A control for each attribute and custom property of an element. */
export function controlsOf(tag: string): ArgTypes {
  const { attributes, cssProperties = [] } = declarations.find(({ tagName }) => tagName === tag)!;
  return Object.fromEntries([
    ...attributes.map((entry) => argType(entry, entry.name.startsWith('label-') ? 'Labels' : 'Attributes')),
    ...cssProperties.map((entry) => argType(entry, 'Custom properties')),
  ]);
}
