import type { Attributes, Job, Markup } from '../jobs/tree.js';

/** How a framework spells a tag and its attributes. */
export interface Dialect {
  tag(name: string): string;
  attribute(name: string, value: string): string;
  selfCloses: boolean;
}

const LINE_LENGTH = 100;

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export const indent = (text: string, depth = 1): string => text.replace(/^(?=.)/gm, '  '.repeat(depth));

/** Joins the pieces that there are. */
export const join = (separator: string, ...pieces: (string | false | undefined)[]): string =>
  pieces.filter(Boolean).join(separator);

export const HTML: Dialect = {
  tag: (name) => name,
  attribute: (name, value) => (value || name === 'alt' ? `${name}="${escapeHtml(value)}"` : name),
  selfCloses: false,
};

export const styleOf = (theme: Attributes): string =>
  Object.entries(theme)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');

export const cssOf = ({ css }: Job): string => css?.trim() ?? '';

/** `extras` are more attributes, as they are to be written. */
export function print(
  { tag, attributes, children }: Markup,
  dialect: Dialect,
  extras: string[] = [],
): string {
  const name = dialect.tag(tag);
  const written = [
    ...Object.entries(attributes).map(([key, value]) => dialect.attribute(key, value)),
    ...extras,
  ];
  const inOneLine = `<${[name, ...written].join(' ')}`;
  const start = inOneLine.length < LINE_LENGTH ? inOneLine : `<${name}\n${indent(written.join('\n'))}\n`;
  if (!children.length && dialect.selfCloses) return `${start}${start === inOneLine ? ' ' : ''}/>`;
  const content = children.map((child) =>
    typeof child === 'string' ? escapeHtml(child) : print(child, dialect),
  );
  const short = `${start}>${content.join('')}</${name}>`;
  const isShort = !children.length || (children.length === 1 && short.length < LINE_LENGTH);
  return isShort ? short : `${start}>\n${indent(content.join('\n'))}\n</${name}>`;
}

/** The slider's tag, with its theme as a `style` attribute. */
export function printSlider({ slider, theme }: Job, dialect: Dialect, extras: string[] = []): string {
  const style = styleOf(theme);
  return print(slider, dialect, style ? [dialect.attribute('style', style), ...extras] : extras);
}
