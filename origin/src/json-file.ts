import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ParseError } from 'jsonc-parser';
import { decodeText } from './metadata/text.js';

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'a name or a text needs double quotes',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'expected the end of the file',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a text lacks its closing quote',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidUnicode: 'a backslash must be written twice',
};

/** The place and cause of the first fault. Node's own message may lack the place, and quotes the file, which may hold a secret. */
function faultIn(text: string): string {
  const { parse, printParseErrorCode } = createRequire(import.meta.url)(
    'jsonc-parser',
  ) as typeof import('jsonc-parser');
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  if (!errors[0]) return 'it is not valid JSON';
  const { offset, error } = errors[0];
  const before = text.slice(0, offset).trimEnd();
  const isTrailingComma = before.endsWith(',') && /[\]}]/.test(text.charAt(offset));
  const lines = text.slice(0, isTrailingComma ? before.length - 1 : offset).split('\n');
  const cause = isTrailingComma
    ? 'JSON allows no trailing comma'
    : (CAUSES[printParseErrorCode(error)] ?? 'this is not valid JSON');
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${cause}`;
}

/** Reads a JSON file that a person has written, in whichever encoding their editor chose. */
export function readJsonFile(path: string): unknown {
  const text = decodeText(readFileSync(path));
  try {
    return JSON.parse(text);
  } catch {
    throw new SyntaxError(faultIn(text));
  }
}
