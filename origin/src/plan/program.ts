import { opensLayer, type Component } from '../../../src/cloudinary/component.js';
import { badRequest } from '../errors.js';

/** A chain with its brackets matched. */
export type Instruction =
  | { kind: 'step'; component: Component }
  /** `closer` is missing in the older form, where one component both makes and places the layer. */
  | { kind: 'layer'; component: Component; body: Instruction[]; closer?: Component }
  | { kind: 'condition'; component: Component; whenTrue: Instruction[]; whenFalse: Instruction[] };

const conditionOf = (component: Component | undefined): string | undefined => component?.parameters.get('if');
const closesLayer = (component: Component | undefined): boolean =>
  component !== undefined && component.flags.has('layer_apply') && !opensLayer(component);
const standsAlone = ({ parameters, flags, variables }: Component): boolean =>
  parameters.size + flags.size + variables.size === 1;

/** The layers that an `fl_layer_apply` closes: each closes the latest that is still open. */
function bracketedLayers(chain: readonly Component[]): Set<Component> {
  const open: Component[] = [];
  const closed = new Set<Component>();
  for (const component of chain) {
    if (opensLayer(component) && !component.flags.has('layer_apply')) open.push(component);
    else if (closesLayer(component) && open.length > 0) closed.add(open.pop()!);
  }
  return closed;
}

/** How many `if_end` in `rest` are not needed by its own conditions. */
function spareEnds(rest: readonly Component[]): number {
  let open = 0;
  let spare = 0;
  for (const component of rest) {
    const condition = conditionOf(component);
    if (condition === 'end' && open > 0) open--;
    else if (condition === 'end') spare++;
    else if (condition && condition !== 'else' && standsAlone(component)) open++;
  }
  return spare;
}

export function parseProgram(components: readonly Component[]): Instruction[] {
  // Copies, since a named transformation that is used twice brings the same objects twice.
  const chain = components.map((component) => ({ ...component }));
  const bracketed = bracketedLayers(chain);
  let position = 0;
  let openBlocks = 0;

  function action(component: Component): Instruction {
    if (!opensLayer(component)) return { kind: 'step', component };
    if (!bracketed.has(component)) return { kind: 'layer', component, body: [] };
    const body = sequence();
    if (!closesLayer(chain[position]))
      throw badRequest(`The layer ${component.text} and a condition overlap`);
    return { kind: 'layer', component, body, closer: chain[position++] };
  }

  /** An `if_` beside an action governs that action alone, unless an `if_end` says otherwise. */
  function condition(component: Component): Instruction {
    const isBlock = standsAlone(component) || spareEnds(chain.slice(position)) > openBlocks;
    const branch = (first: Component): Instruction[] => [
      action(first),
      ...(isBlock || standsAlone(first) ? sequence() : []),
    ];
    if (isBlock) openBlocks++;
    const whenTrue = branch(component);
    const next = chain[position];
    // A lone `if_else` after a one-component condition belongs to the block around them, if there is one.
    const hasElse = conditionOf(next) === 'else' && (isBlock || openBlocks === 0 || !standsAlone(next!));
    const whenFalse = hasElse ? branch(chain[position++]!) : [];
    if (isBlock) openBlocks--;
    if (isBlock && conditionOf(chain[position]) === 'end') {
      const end = chain[position++]!;
      if (!standsAlone(end)) throw badRequest(`if_end needs a component of its own, in ${end.text}`);
    }
    return { kind: 'condition', component, whenTrue, whenFalse };
  }

  function sequence(): Instruction[] {
    const instructions: Instruction[] = [];
    for (let next = chain[position]; next; next = chain[position]) {
      const test = conditionOf(next);
      if (closesLayer(next) || test === 'else' || test === 'end') break;
      position++;
      instructions.push(test === undefined ? action(next) : condition(next));
    }
    return instructions;
  }

  const program = sequence();
  if (position < chain.length) throw badRequest(`${chain[position]!.text} closes nothing that is open`);
  return program;
}
