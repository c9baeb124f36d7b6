/** One slash-separated step of a transformation, taken apart. Values are percent-decoded once. */
export interface Component {
  /** As it was written. */
  text: string;
  /** By key, flags and variables aside. When a key repeats, the last one wins. */
  parameters: Map<string, string>;
  /** By name, with whatever follows the colon. */
  flags: Map<string, string>;
  /** By name without the `$`, in order. */
  variables: Map<string, string>;
  /** Pieces that are not shaped `key_value`. */
  strays: string[];
}

/** Percent-decodes whatever can be decoded and keeps the rest. */
export function decodeLeniently(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

function parseComponent(text: string): Component {
  const component: Component = {
    text,
    parameters: new Map(),
    flags: new Map(),
    variables: new Map(),
    strays: [],
  };
  // `%2C` separates parameters as a comma does, which is why a comma in a text layer is encoded twice.
  for (const piece of decodeLeniently(text).split(',').filter(Boolean)) {
    const [, key, value = ''] = /^([^_]+)_(.*)$/s.exec(piece) ?? [];
    if (key === undefined) component.strays.push(piece);
    else if (key.startsWith('$')) component.variables.set(key.slice(1), value);
    else if (key !== 'fl') component.parameters.set(key, value);
    else {
      for (const flag of value.split('.')) {
        const [name = '', ...options] = flag.split(':');
        component.flags.set(name, options.join(':'));
      }
    }
  }
  return component;
}

export function parseChain(text: string): Component[] {
  return text.trim().split('/').filter(Boolean).map(parseComponent);
}

export const opensLayer = ({ parameters }: Component): boolean => parameters.has('l') || parameters.has('u');
