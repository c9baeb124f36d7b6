import { opensLayer, parseChain, type Component } from './component.js';
import { parseExpression } from './expression.js';
import { ruleFor } from './value-rules.js';
import { FLAGS } from './vocabulary.js';

export interface TransformationProblem {
  /** The component at fault, as it was written. */
  component: string;
  message: string;
}

const CONTENT_AWARE_MODES = ['crop', 'fill', 'lfill', 'thumb', 'fill_pad', 'auto', 'auto_pad'];

function* valueProblems({ parameters, flags, variables, strays }: Component): Generator<string> {
  for (const stray of strays) {
    yield `"${stray}" is not shaped key_value; in a text layer, write a comma as %252C and a slash as %252F`;
  }
  for (const [key, value] of parameters) {
    const rule = ruleFor(key);
    const reason = value === '' ? 'it has no value' : rule?.refuse(value);
    if (!rule) yield `Unknown parameter "${key}" in ${key}_${value}`;
    else if (reason) yield `Invalid ${rule.name} in ${key}_${value}: ${reason}`;
  }
  for (const flag of flags.keys()) if (!FLAGS.has(flag)) yield `Unknown flag in fl_${flag}`;
  for (const [name, value] of variables) {
    if (!/^[a-z][a-z\d]*$/i.test(name)) {
      yield `Invalid variable name $${name}: expected a letter, then letters and digits`;
    } else if (!parseExpression(value)) {
      yield `Invalid value in $${name}_${value}: expected a number, an expression or a !string! with both marks`;
    }
  }
}

function* conflicts({ parameters, flags }: Component): Generator<string> {
  const crop = parameters.get('c');
  const gravity = parameters.get('g')?.split(':')[0];
  if (crop?.startsWith('$') || gravity?.startsWith('$')) return;
  if (gravity === 'auto' && !CONTENT_AWARE_MODES.includes(crop ?? '')) {
    yield flags.has('layer_apply')
      ? 'g_auto cannot place a layer'
      : `g_auto needs a mode that crops (${CONTENT_AWARE_MODES.join(', ')}), not c_${crop ?? 'scale, the default'}`;
  }
  if ((crop === 'fill_pad' || crop === 'auto_pad') && gravity !== 'auto')
    yield `c_${crop} works only with g_auto`;
  if (gravity === 'liquid' && (crop ?? 'scale') !== 'scale')
    yield `g_liquid works only with c_scale, not c_${crop}`;
}

function variablesIn(value: string): string[] {
  // In the words of a text layer a dollar sign is a variable only in the form `$(name)`. Its style may hold any.
  const [, code = value, words = ''] = /^text:([^:]*):(.*)/s.exec(value) ?? [];
  const uses = [
    ...code.replace(/![^!]*!/g, '').matchAll(/\$([a-z][a-z\d]*)/gi),
    ...words.matchAll(/\$\(([a-z\d]+)\)/gi),
  ];
  return uses.map((match) => match[1]!);
}

const variablesUsedBy = ({ parameters, variables }: Component): string[] =>
  [...parameters, ...variables].flatMap(([, value]) => variablesIn(value));

/** A component's variables may use each other in any order, since SDKs sort them, but not in a circle. */
function assignable(variables: Component['variables'], isKnown: (name: string) => boolean): string[] {
  const done: string[] = [];
  const isReady = ([name, value]: [string, string]): boolean =>
    !done.includes(name) && variablesIn(value).every((used) => done.includes(used) || isKnown(used));
  for (let next; (next = [...variables].find(isReady));) done.push(next[0]);
  return done;
}

/** Faults of order. A named transformation may open anything, so judgement stops at the first one. */
function* orderProblems(chain: readonly Component[]): Generator<[Component, string]> {
  const assignedSomewhere = new Set(chain.flatMap(({ variables }) => [...variables.keys()]));
  const assigned = new Set<string>();
  let layers = 0;
  let conditions = 0;
  for (const [index, component] of chain.entries()) {
    const { parameters, flags, variables } = component;
    if (parameters.has('bl') && (index > 0 || parameters.size + flags.size > 1)) {
      yield [component, 'bl_ must stand alone as the first component'];
    }
    if (parameters.has('t')) return;
    for (const name of assignable(variables, (name) => assigned.has(name) || !assignedSomewhere.has(name)))
      assigned.add(name);
    // One that is never assigned may come from the address that this text is added to.
    for (const name of new Set(variablesUsedBy(component))) {
      if (assignedSomewhere.has(name) && !assigned.has(name))
        yield [component, `$${name} is used before it is assigned`];
    }
    if (opensLayer(component)) layers++;
    if (flags.has('layer_apply')) {
      if (layers === 0) yield [component, 'fl_layer_apply has no l_ or u_ layer to close'];
      else layers--;
    }
    const condition = parameters.get('if');
    if (condition === 'else' || condition === 'end') {
      if (conditions === 0) yield [component, `if_${condition} has no if_ before it`];
      else if (condition === 'end') conditions--;
    } else if (condition !== undefined) conditions++;
  }
}

export function checkChain(chain: readonly Component[]): TransformationProblem[] {
  const misplaced = [...orderProblems(chain)];
  return chain.flatMap((component) => {
    const order = misplaced.filter(([culprit]) => culprit === component).map(([, message]) => message);
    const messages = [...valueProblems(component), ...conflicts(component), ...order];
    return messages.map((message) => ({ component: component.text, message }));
  });
}

/** What Cloudinary would refuse in transformation text, and why. Empty when nothing is wrong. */
export function checkTransformation(text: string): TransformationProblem[] {
  if (typeof text !== 'string') throw new TypeError(`checkTransformation takes URL text, not ${typeof text}`);
  return checkChain(parseChain(text));
}
