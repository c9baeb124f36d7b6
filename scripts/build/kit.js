// A feature's CDN file holds neither Lit nor the core. It takes what it needs of them from a list, the kit.
import { relative, resolve } from 'node:path';
import MagicString from 'magic-string';
import { parseAst } from 'vite';

const KIT_FILE = resolve('src/cdn/kit.ts');

/** Large, without state, and not used by the core: each feature that needs one of these has its own copy. */
const COPIED =
  /^(cloudinary\/|dom\/(image-source|embed-player|lazy-loaders|create|shown-picture|picture-slide)|model\/(embed-address|srcset))/;

const nameOf = (id) => relative('src', id).replaceAll('\\', '/');

/** What the features import from the script that holds the core. */
export class Kit {
  /** Each is a module's id and the name of one of its exports. */
  #imports = [];
  #shared;

  /** Takes the ids of the modules that the core is built from, and the same for each feature. */
  constructor(ofCore, ofFeatures) {
    const isInSeveral = (id) => ofFeatures.filter((ids) => ids.includes(id)).length > 1;
    const common = ofFeatures.flat().filter((id) => isInSeveral(id) && !COPIED.test(nameOf(id)));
    this.#shared = new Set([...ofCore, ...common]);
  }

  get length() {
    return this.#imports.length;
  }

  #placeOf(id, name) {
    const place = this.#imports.findIndex((each) => each.id === id && each.name === name);
    return place < 0 ? this.#imports.push({ id, name }) - 1 : place;
  }

  /** A plugin for a feature's build, which leaves out the shared modules and reads their exports from `kit`. */
  forFeature() {
    const shared = this.#shared;
    return {
      name: 'kit-imports',
      enforce: 'pre',
      async resolveId(source, importer) {
        const { id } = await this.resolve(source, importer);
        return source === 'lit' || shared.has(id) ? { id, external: 'absolute' } : null;
      },
      renderChunk: (code) => {
        const result = new MagicString(code);
        for (const { type, source, specifiers, start, end } of parseAst(code).body) {
          // A script has no way to export.
          if (type === 'ExportNamedDeclaration') result.remove(start, end);
          if (type !== 'ImportDeclaration') continue;
          const read = ({ local, imported }) =>
            `const ${local.name} = kit[${this.#placeOf(source.value, imported.name)}];`;
          result.overwrite(start, end, specifiers.map(read).join('') || ';');
        }
        return { code: `${result}`, map: result.generateMap({ hires: 'boundary' }) };
      },
    };
  }

  /** A plugin for a script that holds the core, which writes `src/cdn/kit.ts` with the first `length` imports. */
  forCore(version, length) {
    const imports = this.#imports.slice(0, length);
    const code = `${imports.map(({ id, name }, at) => `import { ${name} as _${at} } from ${JSON.stringify(id)};`).join('\n')}
      export const KIT = [${imports.map((_, at) => `_${at}`)}];
      export const VERSION = '${version}';`;
    return { name: 'kit', enforce: 'pre', load: (id) => (resolve(id) === KIT_FILE ? code : null) };
  }
}
