// Writes `==` for `===` in the CDN files, where the types of the two sides show that it means the same.
import ts from 'typescript';
import { nodesIn } from './program.js';

const { StringLike, NumberLike, BooleanLike, Object: ObjectType, Null, Undefined } = ts.TypeFlags;
const KINDS = [StringLike, NumberLike, BooleanLike, ObjectType];

/** Nothing is converted between values of one kind, and only each other do null and undefined equal. */
function isSafe(checker, { left, right }) {
  const [a, b] = [left, right]
    .map((side) => checker.getTypeAtLocation(side))
    .map((type) => (type.isUnion() ? type.types : [type]));
  const has = (types, flag) => types.some(({ flags }) => flags & flag);
  if ((has(a, Null) && has(b, Undefined)) || (has(a, Undefined) && has(b, Null))) return false;
  return KINDS.some((kind) => [...a, ...b].every(({ flags }) => flags & (kind | Null | Undefined)));
}

export const looseEquality = (program) => ({
  name: 'loose-equality',
  enforce: 'pre',
  transform(code, id) {
    const file = program.getSourceFile(id);
    if (file?.text !== code) return null;
    const checker = program.getTypeChecker();
    const characters = file.text.split('');
    for (const node of nodesIn(file)) {
      const isStrict = ts.isBinaryExpression(node) && /^[=!]==$/.test(node.operatorToken.getText());
      if (isStrict && isSafe(checker, node)) characters[node.operatorToken.end - 1] = '';
    }
    return characters.join('');
  },
});
