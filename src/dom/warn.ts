const said = new WeakMap<Element, Set<string>>();

/** Warns once per element and message, since frameworks set the same value on every render. */
export function warn(element: Element, message: string): void {
  const messages = said.get(element) ?? new Set();
  if (messages.has(message)) return;
  said.set(element, messages.add(message));
  console.warn(`<${element.localName}${element.id && ` id="${element.id}"`}>: ${message}`);
}

const MAX_QUOTED_LENGTH = 80;

export const warnUnreadable = (element: Element, name: string, value: string, accepts: string): void =>
  warn(element, `cannot read ${name}="${value.slice(0, MAX_QUOTED_LENGTH)}". It takes ${accepts}.`);
