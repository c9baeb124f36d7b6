import type { Reader } from '../model/values.js';
import { afterLoad } from './after-load.js';
import { warnUnreadable } from './warn.js';
import { wordings } from './wording.js';

/** Not every object can be made a string. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return typeof value;
  }
}

/** An attribute and its property. As on native elements, the attribute is the only store. */
export class Attribute<Value> {
  readonly name: string;

  constructor(
    readonly property: string,
    private readonly reader: Reader<Value>,
    readonly fallback: Value,
  ) {
    this.name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  }

  /** The value that a text stands for. One that can't be read gives a warning and the default. */
  read(element: Element, text: string | null): Value {
    // A template that has nothing to print leaves an empty value. For a flag, HTML says that is "on".
    if (text === null || (!text.trim() && typeof this.fallback !== 'boolean')) return this.fallback;
    const value = this.reader.read(text, this.name);
    if (value !== undefined) return value;
    const complain = (): unknown =>
      this.reader.read(text) ?? warnUnreadable(element, this.name, text, this.reader.accepts);
    if (this.reader.mayBeDefined?.(text)) afterLoad().then(complain);
    else complain();
    return this.fallback;
  }

  /** The value that a text stood for, with no warning. */
  recall(text: string | null): Value {
    return (text === null ? undefined : this.reader.read(text, this.name)) ?? this.fallback;
  }

  /** Reads whatever a script assigns. */
  convert(element: Element, assigned: unknown): Value {
    // Vue clears a numeric property by assigning 0, so where 0 means nothing it means "unset".
    if (assigned == null || (assigned === 0 && this.reader.read('0') === undefined)) return this.fallback;
    return this.read(element, textOf(assigned));
  }

  get(element: Element): Value {
    const text = element.getAttribute(this.name);
    return this.read(element, text || (this.#translation(element) ?? text));
  }

  #translation(element: Element): string | undefined {
    return wordings.get(element)?.labels[this.property];
  }

  set(element: Element, assigned: unknown): void {
    const isEarly = typeof assigned === 'string' && this.reader.mayBeDefined?.(assigned);
    const value = isEarly ? assigned : this.convert(element, assigned);
    // `alt=""` means something other than no `alt`, and so does an English label in another language.
    const isKept = assigned === '' ? this.name === 'alt' : assigned && this.#translation(element);
    const text = value === true ? '' : String(value);
    if (value === this.fallback && !isKept) element.removeAttribute(this.name);
    else if (element.getAttribute(this.name) !== text) element.setAttribute(this.name, text);
  }
}

const ATTRIBUTES = Symbol();

interface Declaring {
  [ATTRIBUTES]?: Attribute<unknown>[];
}

/** The attributes that `@reflected` has declared on an element's class and its bases. */
export const attributesOf = (element: object): Attribute<unknown>[] =>
  (element as Declaring)[ATTRIBUTES] ?? [];

export const attributeNamed = (element: Element, name: string): Attribute<unknown> | undefined =>
  attributesOf(element).find((attribute) => attribute.name === name);

/** Whether an attribute has a value other than its default. */
export function isSet(element: Element, name: string): boolean {
  if (!element.hasAttribute(name)) return false;
  const attribute = attributeNamed(element, name);
  return !attribute || attribute.get(element) !== attribute.fallback;
}

/** Declares a property that reflects its attribute both ways, and never writes out its default. */
export const reflected =
  <Value>(reader: Reader<Value>, fallback: Value) =>
  (prototype: object, property: string): void => {
    const attribute = new Attribute(property, reader, fallback);
    (prototype as Declaring)[ATTRIBUTES] = [...attributesOf(prototype), attribute];
    Object.defineProperty(prototype, property, {
      configurable: true,
      enumerable: true,
      get(this: Element): Value {
        return attribute.get(this);
      },
      set(this: Element, assigned: unknown): void {
        attribute.set(this, assigned);
      },
    });
  };

/** Gives an element the attributes, properties and methods of other classes, with no longer a chain of prototypes. */
export function mixIn(
  { prototype: target }: { prototype: object },
  parts: readonly { prototype: object }[],
): void {
  for (const { prototype } of parts) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (name !== 'constructor') Object.defineProperty(target, name, member);
    (target as Declaring)[ATTRIBUTES] = [...attributesOf(target), ...attributesOf(prototype)];
  }
}

/** Reads an attribute that has just changed, so that a mistake is reported even if nothing uses it yet. */
export function checkAttribute(element: Element, changed: string): void {
  attributeNamed(element, changed)?.get(element);
}

function hasAccessor(prototype: object | null, property: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, property);
  return descriptor ? !!descriptor.get : hasAccessor(Object.getPrototypeOf(prototype), property);
}

/** A property set before the upgrade hides the class's accessor, until it is set again through it. */
export function adoptEarlyProperties(element: Element): void {
  const own = element as unknown as Record<string, unknown>;
  const prototype = Object.getPrototypeOf(element);
  // Lit's own fields are on no prototype, and `in` tells that much sooner than a walk up the chain.
  const early = Object.keys(own)
    .filter((name) => name in prototype && hasAccessor(prototype, name))
    .map((name) => [name, own[name]] as const);
  // All go before any is set, since setting one may have the others read.
  for (const [property] of early) delete own[property];
  for (const [property, value] of early) Reflect.set(element, property, value);
}
