export type Expression =
  /** `decimal` is true when written with a point, which makes a size a multiplier. */
  | { kind: 'number'; value: number; decimal: boolean }
  | { kind: 'string'; value: string }
  /** `$name`, a built-in value such as `iw`, or stored data such as `ctx:!key!`. */
  | { kind: 'name'; name: string }
  | { kind: 'cast'; to: 'i' | 'f'; operand: Expression }
  | { kind: 'operation'; operator: string; left: Expression; right: Expression };

/** From the loosest binding to the tightest. */
const PRECEDENCE = [
  ['or'],
  ['and'],
  ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'nin'],
  ['add', 'sub'],
  ['mul', 'div', 'mod'],
  ['pow'],
];

const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)$/;
const RATIO = /^(\d+(?:\.\d+)?):(\d+(?:\.\d+)?)$/;
const NAME =
  /^(\$[a-zA-Z][a-zA-Z\d]*|i?(w|h|ar|du|dn)|tar|pc|cp|px|py|fc|ils|tags|current|(ctx|md|ref):.+)$/s;
/** Underscores separate tokens, except inside a `!string!`. */
const TOKEN = /to_[if](?=_|$)|(?:![^!]*!|[^_])+/g;

function parseTerm(token: string): Expression | undefined {
  if (NUMBER.test(token)) return { kind: 'number', value: Number(token), decimal: token.includes('.') };
  const ratio = RATIO.exec(token);
  if (ratio) return { kind: 'number', value: Number(ratio[1]) / Number(ratio[2]), decimal: false };
  if (/^![^!]*!$/.test(token)) return { kind: 'string', value: token.slice(1, -1) };
  return NAME.test(token) ? { kind: 'name', name: token } : undefined;
}

/** Reads arithmetic or a condition, such as `iw_div_2` or `w_gt_300_and_ar_lt_3:4`. */
export function parseExpression(text: string): Expression | undefined {
  const tokens: string[] = text.match(TOKEN) ?? [];
  if (tokens.join('_') !== text) return undefined;
  let position = 0;

  function operand(): Expression | undefined {
    const term = parseTerm(tokens[position++] ?? '');
    if (!term || !/^to_[if]$/.test(tokens[position] ?? '')) return term;
    return { kind: 'cast', to: tokens[position++] === 'to_i' ? 'i' : 'f', operand: term };
  }

  function level(depth: number): Expression | undefined {
    const operators = PRECEDENCE[depth];
    if (!operators) return operand();
    let left = level(depth + 1);
    while (left && operators.includes(tokens[position] ?? '')) {
      const operator = tokens[position++]!;
      const right = level(depth + 1);
      left = right && { kind: 'operation', operator, left, right };
    }
    return left;
  }

  const expression = level(0);
  return position === tokens.length ? expression : undefined;
}
