import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { BUILT } from './install.js';

export const readBuilt = (file) => readFileSync(join(BUILT, file), 'utf8');
export const packageJson = JSON.parse(readBuilt('package.json'));
export const originJson = JSON.parse(readBuilt('origin/package.json'));
export const elements = JSON.parse(readBuilt(packageJson.customElements)).modules.flatMap(
  ({ declarations }) => declarations,
);

/** The entries that are modules, each as `[subpath, { types, default }]`. */
export const moduleEntries = Object.entries(packageJson.exports).filter(([, target]) => target.types);

/** The origin's, likewise, each by the name that imports it. */
export const originEntries = Object.entries(originJson.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, { types }]) => [posix.join(originJson.name, subpath), { types: join('origin', types) }]);

/** What TypeScript sees in the built declarations: a checker, and the symbols that each entry exports. */
export function readDeclarations(entries = moduleEntries) {
  const files = entries.map(([, { types }]) => join(BUILT, types));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true });
  const checker = program.getTypeChecker();
  const exports = entries.map(([subpath], at) => {
    const source = program.getSourceFile(files[at]);
    if (!source) throw new Error(`${subpath} has no declarations.`);
    return [subpath, checker.getExportsOfModule(checker.getSymbolAtLocation(source))];
  });
  return { checker, exports: Object.fromEntries(exports) };
}
