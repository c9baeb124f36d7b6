import { parseExpression, type Expression } from '../../../src/cloudinary/expression.js';
import { badRequest, unsupported } from '../errors.js';

export interface Value {
  value: number | string;
  /** Written with a decimal point, which makes a size a multiplier. It survives being kept in a variable. */
  decimal?: boolean;
}

/** By name: `$size` for a variable, `iw` for a built-in value. */
export type Names = (name: string) => Value | undefined;

const ARITHMETIC: Record<string, (left: number, right: number) => number | boolean> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  pow: (a, b) => a ** b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  and: (a, b) => a !== 0 && b !== 0,
  or: (a, b) => a !== 0 || b !== 0,
};

export function toNumber({ value }: Value): number {
  const number = value === '' ? NaN : Number(value);
  if (!Number.isFinite(number)) throw badRequest(`Expected a number, not ${value}`);
  return number;
}

function operate(operator: string, left: Value, right: Value): number | boolean {
  if (operator === 'eq' || operator === 'ne')
    return (`${left.value}` === `${right.value}`) === (operator === 'eq');
  if (operator === 'in' || operator === 'nin') {
    const list = `${right.value}`.split(':');
    return `${left.value}`.split(':').every((item) => list.includes(item)) === (operator === 'in');
  }
  return ARITHMETIC[operator]!(toNumber(left), toNumber(right));
}

function valueOf(expression: Expression, names: Names): Value {
  switch (expression.kind) {
    case 'name': {
      const { name } = expression;
      const value = names(name);
      if (value) return value;
      throw name.startsWith('$') ? badRequest(`${name} has no value`) : unsupported(`The value ${name}`);
    }
    case 'cast': {
      const number = toNumber(valueOf(expression.operand, names));
      return expression.to === 'i' ? { value: Math.trunc(number) } : { value: number, decimal: true };
    }
    case 'operation': {
      const { operator, left, right } = expression;
      return {
        value: toNumber({ value: Number(operate(operator, valueOf(left, names), valueOf(right, names))) }),
      };
    }
    default:
      return expression;
  }
}

export function evaluate(text: string, names: Names): Value {
  const expression = parseExpression(text);
  if (!expression) throw badRequest(`Expected a number or an expression, not ${text}`);
  return valueOf(expression, names);
}
