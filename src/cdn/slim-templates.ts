// Draws the elements' own templates: tags, attributes, `@event` listeners and bindings, with no fixed text.
// It parses no HTML, so Trusted Types have nothing to refuse.

export interface Styles {
  cssText: string;
}

export const unsafeCSS = (cssText: string): Styles => ({ cssText });

export const css = (raw: TemplateStringsArray, ...values: Styles[]): Styles =>
  unsafeCSS(String.raw({ raw }, ...values.map(({ cssText }) => cssText)));

type Template = { strings: TemplateStringsArray; values: unknown[] };

export const html = (strings: TemplateStringsArray, ...values: unknown[]): Template => ({ strings, values });

export const nothing = undefined;

/** Brings some nodes up to date with the values that it takes off the front of the list, and gives them. */
type Draw = (values: unknown[]) => Node[];

/** What was last drawn for a binding. */
interface Memory {
  strings?: TemplateStringsArray;
  draw?: Draw;
  items?: Memory[];
}

/** `$` stands for a binding. */
const TOKEN = /<([\w-]+)|([@\w-]+)="?((?<=")[^"]*|\$)|\$|<\/|\/>/g;

/** Leaves in place the nodes that stay, which keeps their focus. */
function fill(parent: Node, nodes: Node[]): void {
  const { childNodes } = parent;
  for (const child of [...childNodes]) if (!nodes.includes(child)) child.remove();
  nodes.forEach((node, at) => childNodes[at] !== node && parent.insertBefore(node, childNodes[at] ?? null));
}

/** Reads up to the end of the `parent` that is open. */
function build(tokens: RegExpExecArray[], host: unknown, parent?: Element): Draw {
  const draws: Draw[] = [];
  for (let token; (token = tokens.shift()) && !token[0].match(/^<?\//);) {
    const [, tag, name, text] = token;
    if (tag) {
      const isSvg = tag === 'svg' || parent?.localName === 'svg';
      const element = document.createElementNS(`http://www.w3.org/${isSvg ? '2000/svg' : '1999/xhtml'}`, tag);
      const draw = build(tokens, host, element);
      draws.push((values) => (fill(element, draw(values)), [element]));
    } else {
      const memory = {};
      draws.push(
        name ? attribute(parent!, name, text!, host) : (values) => nodesOf(values.shift(), memory, host),
      );
    }
  }
  return (values) => draws.flatMap((draw) => draw(values));
}

function attribute(element: Element, name: string, text: string, host: unknown): Draw {
  let last: unknown;
  const isListener = name[0] === '@';
  if (isListener)
    element.addEventListener(name.slice(1), (event) => (last as EventListener).call(host, event));
  return (values) => {
    const value = text === '$' ? values.shift() : text.replace(/\$/g, () => `${values.shift()}`);
    if (!isListener && value !== last) {
      if (value === nothing) element.removeAttribute(name);
      else element.setAttribute(name, `${value}`);
    }
    last = value;
    return [];
  };
}

function nodesOf(value: unknown, memory: Memory, host: unknown): Node[] {
  const { strings, values } = (value ?? {}) as Partial<Template>;
  if (memory.strings !== strings)
    memory.draw = strings && build([...strings.join('$').matchAll(TOKEN)], host);
  memory.strings = strings;
  if (strings) return memory.draw!([...values!]);
  if (!Array.isArray(value))
    return value === nothing ? [] : [typeof value === 'object' ? (value as Node) : new Text(`${value}`)];
  const items = (memory.items = value.map((_, at) => memory.items?.[at] ?? {}));
  return value.flatMap((item, at) => nodesOf(item, items[at]!, host));
}

const memories = new WeakMap<Node, Memory>();

export function render(value: unknown, container: Node, host?: unknown): void {
  if (!memories.has(container)) memories.set(container, {});
  fill(container, nodesOf(value, memories.get(container)!, host));
}
