import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './shell.js';

/** The example on a page of the manual whose first line is a comment with a file's name. */
export function exampleOf(page, name) {
  const blocks = readFileSync(join(CHECKOUT, 'docs', page), 'utf8').matchAll(/```\w+\n([^]*?)```/g);
  const code = [...blocks].map(([, each]) => each).find((each) => each.split(/\s/)[1] === name);
  assert.ok(code, `${page} has no example ${name}.`);
  return code;
}

/** Examples of the page on frameworks, as files for a folder of an app. */
export const examplesFor = (folder, ...names) =>
  Object.fromEntries(names.map((name) => [join(folder, name), exampleOf('frameworks.md', name)]));
