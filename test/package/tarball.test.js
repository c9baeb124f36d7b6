import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'vite';
import { install, newFolder, ORIGIN_TARBALL, TARBALL } from './support/install.js';
import { moduleEntries, packageJson } from './support/manifest.js';
import { CHECKOUT, run } from './support/shell.js';

const { name, devDependencies, peerDependencies } = packageJson;
const tool = (command, ...args) => run(CHECKOUT, join(CHECKOUT, 'node_modules/.bin', command), ...args);

describe('the tarball', () => {
  it('is clean under publint', () => tool('publint', 'run', TARBALL, '--strict'));

  // A stylesheet has no types.
  it('is clean under are-the-types-wrong', () =>
    tool(
      'attw',
      TARBALL,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'style.css',
    ));
});

describe("the origin's tarball", () => {
  it('is clean under publint', () => tool('publint', 'run', ORIGIN_TARBALL, '--strict'));

  it('is clean under are-the-types-wrong', () =>
    tool('attw', ORIGIN_TARBALL, '--profile', 'esm-only', '--no-definitely-typed'));
});

describe('installed in an empty project', () => {
  const folder = newFolder('empty');
  const installed = (file) => join(folder, 'node_modules', name, file);
  before(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await install(folder, TARBALL);
  });

  /** An import that left a timer or a server behind would never end. */
  async function importInNode(subpath) {
    const script = `await import('${posix.join(name, subpath)}'); console.log(typeof document, typeof window);`;
    const output = await run(folder, process.execPath, '--input-type=module', '--eval', script);
    assert.deepEqual({ ...output }, { stdout: 'undefined undefined\n', stderr: '' });
  }

  /** Bundles a module for the browser, and gives its code and the packages that went into it. */
  async function bundle(source) {
    const input = join(folder, 'entry.js');
    writeFileSync(input, source);
    const options = {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, external: ['react', 'vue'] },
    };
    const { output } = await build({ root: folder, configFile: false, logLevel: 'silent', build: options });
    const [{ code, modules }] = output;
    const packages = Object.entries(modules)
      .filter(([, { renderedLength }]) => renderedLength)
      .flatMap(([id]) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
    return { code, packages: [...new Set(packages)].sort(), output };
  }

  it('brings no optional peer with it', () => {
    const peers = Object.keys(peerDependencies);
    assert.deepEqual(
      peers.filter((peer) => existsSync(join(folder, 'node_modules', peer))),
      [],
    );
  });

  for (const subpath of ['.', './lazy', './cloudinary']) {
    it(`imports ${subpath} in Node with no peer`, () => importInNode(subpath));
  }

  for (const subpath of ['.', './react', './vue']) {
    it(`defines the elements in a bundle that only imports ${subpath}`, async () => {
      const { code } = await bundle(`import '${posix.join(name, subpath)}';`);
      assert.match(code, /customElements\.define\(.image-slider/);
    });
  }

  for (const subpath of ['./lazy', './react/lazy', './vue/lazy']) {
    it(`puts the loader, and neither Lit nor an element, in the first file of a bundle of ${subpath}`, async () => {
      const { code, packages, output } = await bundle(`import '${posix.join(name, subpath)}';`);
      assert.deepEqual(
        [packages, output[0].imports.filter((file) => file.endsWith('.js')), code.includes('attachShadow')],
        [[name], [], false],
      );
      assert.ok(output.some((chunk) => /customElements\.define\(.image-slider/.test(chunk.code)));
    });
  }

  it('needs only Lit in a browser', async () => {
    const { packages } = await bundle(`import '${name}';`);
    assert.deepEqual(
      packages.filter((each) => !/^(lit|lit-html|lit-element|@lit\/reactive-element)$/.test(each)),
      [name],
    );
  });

  it('bundles into one file that holds an add-on only if it is imported, before or after', async () => {
    const [main, effects] = [`import '${name}';`, `import '${name}/effects';`];
    for (const [source, holdsIt] of [
      [main, false],
      [main + effects, true],
      [effects + main, true],
      [`import '${name}/all';`, true],
    ]) {
      const { code, output } = await bundle(source);
      assert.deepEqual(
        [output.length, /\bimport\(/.test(code), code.includes('rotateY')],
        [1, false, holdsIt],
        source,
      );
    }
  });

  it('keeps the stylesheet in a bundle, and drops what is not used', async () => {
    const { code, output } = await bundle(
      `import '${name}/style.css'; import { imageUrl } from '${name}/cloudinary';`,
    );
    assert.match(
      output.find(({ fileName }) => fileName.endsWith('.css')).source,
      /image-slider:not\(:is\(:state\(drawn\), ?:root\)\)/,
    );
    assert.equal(code?.trim() ?? '', '');
  });

  it('has CDN files that read the same in any encoding', () => {
    for (const file of readdirSync(installed('dist/cdn'))) {
      assert.equal(readFileSync(installed(`dist/cdn/${file}`), 'utf8').match(/\P{ASCII}/gu), null);
    }
  });

  it('marks the React components as client components', () => {
    for (const subpath of ['./react', './react/lazy']) {
      const code = readFileSync(installed(packageJson.exports[subpath].default), 'utf8');
      assert.match(code, /^["']use client["']/);
    }
  });

  describe('with its peers', () => {
    before(() => install(folder, `react@${devDependencies.react}`, `vue@${devDependencies.vue}`));

    for (const [subpath] of moduleEntries) it(`imports ${subpath} in Node`, () => importInNode(subpath));
  });
});
