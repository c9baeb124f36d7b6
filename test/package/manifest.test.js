import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import html from 'vscode-html-languageservice';
import { BUILT } from './support/install.js';
import { elements, readBuilt, readDeclarations } from './support/manifest.js';

const classes = await import(pathToFileURL(join(BUILT, 'dist/index.js')));
const namesOf = (list) => list.map(({ name }) => name).sort();

describe('the manifest', () => {
  const { checker, exports } = readDeclarations();
  const isOurs = (node) => node.getSourceFile().fileName.startsWith(join(BUILT, 'dist'));
  const isPublic = (node) =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  it('lists every element that the package exports', () => {
    assert.deepEqual(
      namesOf(elements),
      Object.keys(classes)
        .filter((name) => classes[name].observedAttributes)
        .sort(),
    );
  });

  for (const { name, tagName, attributes, members } of elements) {
    it(`lists the attributes that <${tagName}> observes`, () => {
      assert.deepEqual(namesOf(attributes), [...classes[name].observedAttributes].sort());
    });

    it(`lists the members that the types of <${tagName}> make public, each described`, () => {
      const symbol = checker.getAliasedSymbol(exports['.'].find((each) => each.name === name));
      const declared = checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .filter(({ name, declarations: [node] }) => !name.startsWith('#') && isOurs(node) && isPublic(node));
      assert.deepEqual(namesOf(members), namesOf(declared));
      assert.deepEqual(namesOf(members.filter(({ description }) => !description)), []);
      assert.deepEqual(namesOf(members.filter((member) => /Callback$|^_/.test(member.name))), []);
    });
  }
});

describe("VS Code's HTML service, given the custom data", () => {
  const data = JSON.parse(readBuilt('dist/html-custom-data.json'));
  const service = html.getLanguageService({
    useDefaultDataProvider: false,
    customDataProviders: [html.newHTMLDataProvider('image-slider', data)],
  });

  function completions(text) {
    const document = html.TextDocument.create('page.html', 'html', 1, text);
    const end = document.positionAt(text.length);
    return service.doComplete(document, end, service.parseHTMLDocument(document)).items;
  }
  const labels = (text) => completions(text).map(({ label }) => label);

  it('completes each tag and its attributes', () => {
    for (const { tagName, attributes } of elements) {
      assert.ok(labels('<').includes(tagName), tagName);
      assert.deepEqual(
        labels(`<${tagName} `)
          .filter((label) => label !== 'data-')
          .sort(),
        namesOf(attributes),
      );
    }
  });

  it('completes keywords', () => {
    assert.deepEqual(labels('<slider-progress shape="'), ['bar', 'ring', 'segments', 'scrollbar']);
    assert.ok(labels('<slider-slide crop="').includes('thumb'));
  });

  it('writes a flag with no value, and shows a default', () => {
    const item = (name) => completions('<image-slider ').find(({ label }) => label === name);
    assert.equal(item('wrap').textEdit.newText, 'wrap');
    assert.match(item('interval').documentation.value, /Default: `5000`/);
  });
});
