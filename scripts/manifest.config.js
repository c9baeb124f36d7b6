// Configures the analyzer that writes custom-elements.json.
import { CROP_MODES } from '../dist/cloudinary/crop-modes.js';
import { effectName } from '../dist/core/effects.js';
import * as elements from '../dist/index.js';

/** A reader of the manifest can't look these types up. */
const KEYWORDS = {
  CropMode: CROP_MODES,
  EffectName: effectName(false).accepts.split(', '),
  SlideEffectName: effectName(true).accepts.split(', '),
};

const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const isPublic = ({ name, privacy, static: isStatic }) => !privacy && !isStatic && /^[a-z]/.test(name);

const LISTS = ['members', 'attributes', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];

/** Gives each element what the classes that are mixed into it declare. Those have no base class. */
function addMixedIn(declarations) {
  const parts = declarations.filter(
    ({ kind, superclass, attributes }) => kind === 'class' && !superclass && attributes,
  );
  for (const element of declarations.filter(({ tagName }) => tagName)) {
    const { prototype } = elements[element.name];
    for (const part of parts.filter(({ members }) => members.every(({ name }) => name in prototype))) {
      for (const list of LISTS) if (part[list]) element[list] = [...(element[list] ?? []), ...part[list]];
    }
  }
}

/** Lists each `@reflected(reader, default)` field as an attribute too, and only public members. */
const reflectedAttributes = () => ({
  name: 'reflected-attributes',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const call = ts.canHaveDecorators(member) && ts.getDecorators(member)?.[0]?.expression;
      if (call?.expression?.getText() !== 'reflected') continue;
      const field = declaration.members.find(({ name }) => name === member.name.text);
      Object.assign(field, {
        attribute: kebabCase(field.name),
        reflects: true,
        default: call.arguments[1].getText(),
      });
      field.type.text = field.type.text.replace(/\w+/g, (name) =>
        Object.hasOwn(KEYWORDS, name) ? `'${KEYWORDS[name].join("' | '")}'` : name,
      );
      field.type.text = field.type.text.replace('PerWidth', 'string');
      const { name, attribute, type, description } = field;
      declaration.attributes ??= [];
      declaration.attributes.push({
        name: attribute,
        fieldName: name,
        type,
        description,
        default: field.default,
      });
    }
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    addMixedIn(manifest.modules.flatMap(({ declarations }) => declarations));
    manifest.modules = manifest.modules.filter(({ declarations }) =>
      declarations.some(({ tagName }) => tagName),
    );
    for (const module of manifest.modules) {
      module.path = module.path.replace(/^src\/(.*)\.ts$/, 'dist/$1.js');
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      for (const declaration of module.declarations) {
        declaration.members = declaration.members.filter(isPublic);
        // The analyzer also finds events that only pass between the elements.
        declaration.events &&= declaration.events.filter(({ description }) => description);
        declaration.superclass = { name: 'HTMLElement', package: 'global:' };
        for (const entry of [...declaration.members, ...declaration.attributes]) delete entry.inheritedFrom;
        const reference = { name: declaration.name, module: module.path };
        module.exports = [
          { kind: 'js', name: declaration.name, declaration: reference },
          { kind: 'custom-element-definition', name: declaration.tagName, declaration: reference },
        ];
      }
    }
  },
});

export default {
  globs: [
    'src/elements/**/*.ts',
    'src/features/*/api.ts',
    'src/features/{button,page-lightbox,progress,slide}/slider-*.ts',
  ],
  packagejson: false,
  plugins: [reflectedAttributes()],
};
