/** Braces too, which a template that the slides are pasted into would run. */
export const escape = (text: unknown): string =>
  `${text}`.replace(/[&<>"'{}]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Leaves out those that are `undefined`. */
export const attributes = (values: object): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escape(value)}"`))
    .join(' ');
