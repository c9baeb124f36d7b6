import { decodeLeniently, type Component } from '../../../src/cloudinary/component.js';
import { ruleFor } from '../../../src/cloudinary/value-rules.js';
import { badRequest } from '../errors.js';
import { evaluate, toNumber, type Names } from './evaluate.js';
import { demandSupport } from './support.js';

export interface Length {
  pixels: number;
  /** Given as a share of something, so no pixel ratio applies to it. */
  relative: boolean;
}

/** The values of one component, with variables and arithmetic worked out. */
export class Parameters {
  readonly component: Component;
  readonly #names: Names;

  constructor(component: Component, names: Names) {
    this.component = component;
    this.#names = names;
  }

  raw(key: string): string | undefined {
    return this.component.parameters.get(key);
  }

  hasFlag(name: string): boolean {
    return this.component.flags.has(name);
  }

  /** A value that is not arithmetic. What a variable puts into it is checked as if it had been written there. */
  word(key: string): string | undefined {
    const raw = this.raw(key);
    if (!raw?.includes('$')) return raw;
    const value = this.substitute(raw, /\$([a-zA-Z][a-zA-Z\d]*?)(?=px_|[^a-zA-Z\d]|$)/g);
    const reason = value.includes('$') ? 'a variable cannot name another' : ruleFor(key)?.refuse(value);
    if (reason) throw badRequest(`Invalid value in ${key}_${value}: ${reason}`);
    demandSupport(key, value);
    return value;
  }

  /** Fills in the variables whose names are the first group of `pattern`. */
  substitute(text: string, pattern: RegExp): string {
    return text.replace(pattern, (_, name: string) =>
      decodeLeniently(`${evaluate(`$${name}`, this.#names).value}`),
    );
  }

  compute(expression: string): number {
    return toNumber(evaluate(expression, this.#names));
  }

  number(key: string): number | undefined {
    const raw = this.raw(key);
    return raw === undefined ? undefined : this.compute(raw);
  }

  positive(key: string): number | undefined {
    const number = this.number(key);
    if (number !== undefined && number <= 0)
      throw badRequest(`${key}_ comes to ${number}, and must be above zero`);
    return number;
  }

  /** The value of `q_`, with its amount worked out: `75:444` or `auto:eco`. */
  quality(): string | undefined {
    const [amount, ...options] = this.word('q')?.split(':') ?? [];
    if (amount === undefined || amount === 'auto') return this.word('q');
    const number = Math.round(this.compute(amount));
    if (number < 1 || number > 100) throw badRequest(`q_ comes to ${number}, and must be from 1 to 100`);
    return [number, ...options].join(':');
  }

  /** A decimal, or a result between -1 and 1, is a share of `whole`. Anything else is pixels, times `density`. */
  length(key: string, whole: number, density: number): Length | undefined {
    const raw = this.raw(key);
    if (raw === undefined) return undefined;
    const value = evaluate(raw, this.#names);
    const number = toNumber(value);
    const relative = Boolean(value.decimal) || Math.abs(number) < 1;
    return { pixels: number * (relative ? whole : density), relative };
  }
}
