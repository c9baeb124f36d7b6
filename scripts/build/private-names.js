// Finds the property names that only the library's own code uses, which the CDN files may therefore shorten.
import { resolve } from 'node:path';
import ts from 'typescript';
import { nodesIn } from './program.js';

/** These take the name of a feature's member as a string, which is shortened along with it. */
export const CALLS_BY_NAME = ['tell', 'provider', 'render'];

const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('src'));
/** A type in a cast describes someone else's object. */
const isOursAlone = (symbol) =>
  !!symbol?.declarations?.length &&
  symbol.declarations.every(
    (node) => isOurs(node) && !(ts.isTypeElement(node) && ts.findAncestor(node, ts.isAsExpression)),
  );

/** Marked so, and not one that the browser calls. */
const isInternal = (symbol) =>
  symbol.getJsDocTags().some(({ name }) => name === 'internal') &&
  !/Callback$|^observedAttributes$/.test(symbol.name);

/** The names of all that a page can reach from the entry's exports. */
function publicNames(checker, entry) {
  const names = new Set();
  const seen = new Set();
  const visitSymbol = (symbol) => visit(checker.getTypeOfSymbol(symbol));
  function visit(type) {
    if (seen.has(type)) return;
    seen.add(type);
    for (const member of type.types ?? []) visit(member);
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(visit);
    if (type.symbol && !type.symbol.declarations?.some(isOurs)) return;
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach(visitSymbol);
      visit(signature.getReturnType());
    }
    for (const property of type.getProperties()) {
      if (property.name.startsWith('#') || !isOursAlone(property) || isInternal(property)) continue;
      names.add(property.name);
      visitSymbol(property);
    }
  }
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    visitSymbol(symbol);
    visit(checker.getDeclaredTypeOfSymbol(symbol));
  }
  return names;
}

/** Gives the name that a node uses in a way that renaming could break, if any. */
function nameAtRisk(checker, node, platformNames) {
  const { parent } = node;
  const isOwn = (type, name) =>
    (type?.getNonNullableType().types ?? [type?.getNonNullableType()]).some((each) =>
      isOursAlone(each?.getProperty(name)),
    );
  // Any string may serve as a key, unless it goes where all text is welcome.
  if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(parent)) {
    // A name in brackets is left as it is.
    if (ts.isElementAccessExpression(parent)) return undefined;
    // One that is compared, or offered as an attribute's value, is no key.
    if (ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText())) return undefined;
    if (ts.isArrayLiteralExpression(parent) && parent.parent.expression?.text === 'oneOf') return undefined;
    const callee = ts.isCallExpression(parent) && parent.arguments[0] === node && parent.expression;
    if (callee && CALLS_BY_NAME.includes((callee.name ?? callee).text)) return undefined;
    const wanted = checker.getContextualType(node)?.getNonNullableType();
    if (wanted?.aliasSymbol?.name === 'ChangeCause') return undefined;
    return (wanted?.types ?? [wanted]).some((type) => type?.flags & ts.TypeFlags.String)
      ? undefined
      : node.text;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const name = node.text;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return isOursAlone(checker.getSymbolAtLocation(node)) ? undefined : name;
  }
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === node;
    return isKey && !isOwn(checker.getTypeAtLocation(parent.parent), name) ? name : undefined;
  }
  if (parent.name !== node || !ts.isObjectLiteralExpression(parent.parent)) return undefined;
  // An object with no declared type may be on its way to the browser, or be read by its keys.
  const wanted = checker.getContextualType(parent.parent)?.getNonNullableType();
  const isTable = !wanted && ts.isVariableDeclaration(parent.parent.parent);
  if (isTable || wanted?.getStringIndexType()) return name;
  const isDeclared = isOwn(wanted, name) && !wanted.getProperty(name)?.declarations.includes(parent);
  return isDeclared || !platformNames.has(name) ? undefined : name;
}

/** `entry` exports all that is public. */
export function privateNames(program, entry) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const platformText = files.filter((file) => !isOurs(file)).map(({ text }) => text);
  const platformNames = new Set(platformText.join().match(/(?<=^\s+(?:readonly )?)\w+(?=\??[:(<])/gm));
  const nodes = files.filter(isOurs).flatMap((file) => [...nodesIn(file)]);
  const isMember = (node) =>
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  const declared = new Set(
    nodes.filter(isMember).flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : [])),
  );
  const kept = new Set([
    ...publicNames(checker, program.getSourceFile(entry)),
    ...nodes.map((node) => node.parent && nameAtRisk(checker, node, platformNames)),
  ]);
  return [...declared].filter((name) => !kept.has(name));
}
