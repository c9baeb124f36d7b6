// Pages are written against these names, so a released one leaves only with its upgrade step in the changelog.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { BUILT } from './support/install.js';
import {
  elements,
  moduleEntries,
  originEntries,
  originJson,
  packageJson,
  readBuilt,
  readDeclarations,
} from './support/manifest.js';
import { run } from './support/shell.js';

const SNAPSHOT = join(import.meta.dirname, 'surface.json');
const without = (names, others) => names.filter((name) => !others.includes(name));

function namesOfElement({ tagName, members, ...element }) {
  const kinds = {
    attribute: element.attributes,
    property: members.filter(({ kind }) => kind === 'field'),
    method: members.filter(({ kind }) => kind === 'method'),
    event: element.events,
    slot: element.slots,
    part: element.cssParts,
    state: element.cssStates,
    'custom property': element.cssProperties,
  };
  const names = Object.entries(kinds).flatMap(([kind, list = []]) =>
    list.map(({ name }) => `<${tagName}> ${kind} ${name || '(default)'}`),
  );
  return [`<${tagName}>`, ...names];
}

async function namesOfCommand([command, file]) {
  const { stdout } = await run(BUILT, process.execPath, join('origin', file), '--help');
  return stdout.match(/(?<![\w-])--[a-z][\w-]*/g).map((flag) => `command ${command} ${flag}`);
}

async function currentSurface() {
  const names = [
    ...elements.flatMap(namesOfElement),
    ...Object.keys(packageJson.exports).map((subpath) => `entry ${subpath}`),
    ...originEntries.map(([name]) => `entry ${name}`),
    ...Object.entries(readDeclarations([...moduleEntries, ...originEntries]).exports).flatMap(
      ([subpath, symbols]) => symbols.map(({ name }) => `entry ${subpath} export ${name}`),
    ),
    ...(await Promise.all(Object.entries(originJson.bin).map(namesOfCommand))).flat(),
  ];
  return [...new Set(names)].sort();
}

describe('the public surface', () => {
  let current, recorded;
  before(async () => {
    current = await currentSurface();
    if (process.env.UPDATE_SURFACE) writeFileSync(SNAPSHOT, `${JSON.stringify(current, null, 2)}\n`);
    recorded = JSON.parse(readFileSync(SNAPSHOT, 'utf8'));
  });

  it('is as `npm run test:package -- surface --update` has recorded it', () => {
    assert.deepEqual(
      { gained: without(current, recorded), lost: without(recorded, current) },
      { gained: [], lost: [] },
    );
  });

  // The manifest takes these from comments, which can outlive the code.
  it('has code behind each event and custom property', () => {
    const code = readBuilt('dist/cdn/image-slider.all.js') + readBuilt('dist/cdn/image-slider.css');
    const names = elements.flatMap(({ events = [], cssProperties = [] }) => [...events, ...cssProperties]);
    assert.deepEqual(
      names.map(({ name }) => name).filter((name) => !code.includes(name)),
      [],
    );
  });
});
