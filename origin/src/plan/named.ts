import { checkChain } from '../../../src/cloudinary/check.js';
import { opensLayer, parseChain, type Component } from '../../../src/cloudinary/component.js';
import { badRequest } from '../errors.js';
import { readJsonFile } from '../json-file.js';
import { invalidOption } from '../option-checks.js';
import type { Settings } from '../options.js';

export type NamedTransformations = ReadonlyMap<string, readonly Component[]>;

function readFile(path: string): unknown {
  try {
    return readJsonFile(path);
  } catch (error) {
    throw invalidOption('transformations', `cannot read ${path}: ${(error as Error).message}`);
  }
}

/** Replaces each `t_` by its chain. Variables beside it come first, as it may use them; the rest follows it. */
export function expandNames(
  chain: readonly Component[],
  named: NamedTransformations,
  limit: number,
): Component[] {
  const expanded: Component[] = [];

  function add(component: Component, trail: readonly string[]): void {
    const { parameters, flags, variables, text } = component;
    const names = parameters.get('t');
    if (names === undefined) {
      if (expanded.push(component) > limit)
        throw badRequest(`The chain is over the limit of ${limit} components`);
      return;
    }
    if (opensLayer(component) || parameters.has('if') || flags.has('layer_apply')) {
      throw badRequest(`t_${names} needs a component of its own beside a layer or condition, in ${text}`);
    }
    const rest = new Map([...parameters].filter(([key]) => key !== 't'));
    if (variables.size > 0) add({ ...component, parameters: new Map(), flags: new Map() }, trail);
    for (const name of names.split('.')) {
      const definition = named.get(name);
      if (!definition) throw badRequest(`Unknown transformation ${name}`);
      if (trail.includes(name)) throw badRequest(`The transformation ${name} uses itself`);
      for (const inner of definition) add(inner, [...trail, name]);
    }
    if (rest.size + flags.size + component.strays.length > 0) {
      add({ ...component, parameters: rest, variables: new Map() }, trail);
    }
  }

  for (const component of chain) add(component, []);
  return expanded;
}

/** Faults in a definition stop the server from starting, rather than showing up as broken pictures. */
export function readNamed({ transformations, limits }: Settings): NamedTransformations {
  const definitions = typeof transformations === 'string' ? readFile(transformations) : transformations;
  if (typeof definitions !== 'object' || !definitions || Array.isArray(definitions)) {
    throw invalidOption('transformations', 'expected an object such as { "card": "c_fill,w_400,h_300" }');
  }
  const named = new Map<string, Component[]>();
  for (const [name, text] of Object.entries(definitions)) {
    const chain = typeof text === 'string' ? parseChain(text) : [];
    if (chain.length === 0) throw invalidOption(`transformations.${name}`, 'expected transformation text');
    named.set(name, chain);
  }
  for (const [name, chain] of named) {
    try {
      const [problem] = checkChain(expandNames(chain, named, limits.components));
      if (problem) throw new Error(problem.message);
    } catch (error) {
      throw invalidOption(`transformations.${name}`, (error as Error).message);
    }
  }
  return named;
}
