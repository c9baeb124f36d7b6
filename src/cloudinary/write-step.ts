import { escapeTransformation } from './escape.js';
import type { Layer, TransformationStep } from './step.js';
import { escapeLayerText, writeLayer, writeLayerId } from './write-layer.js';

type Writer = (value: never) => string;

// prettier-ignore
const SPELLINGS = new Map(Object.entries({
  '=': 'eq', '==': 'eq', '!=': 'ne', '<': 'lt', '>': 'gt', '<=': 'lte', '>=': 'gte', '&&': 'and', '||': 'or',
  '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '%': 'mod', '^': 'pow',
  width: 'w', height: 'h', aspectRatio: 'ar', initialWidth: 'iw', initialHeight: 'ih', initialAspectRatio: 'iar',
  pageCount: 'pc', currentPage: 'cp', faceCount: 'fc', duration: 'du', initialDuration: 'idu',
  pageX: 'px', pageY: 'py',
}));

/** A comma or slash in a value must not start another parameter or component. */
function plain(value: unknown): string {
  if (typeof value === 'string' || Number.isFinite(value)) {
    return escapeTransformation(String(value)).replace(/[,/]|%2[cf]/gi, (mark) =>
      encodeURIComponent(mark.length > 1 ? mark : encodeURIComponent(mark)),
    );
  }
  throw new TypeError(
    `expected text or a finite number, not ${typeof value === 'number' ? value : typeof value}`,
  );
}

/** Turns `width / 2` into `w_div_2`. Strings between `!` marks are text, and keep their spaces. */
function expression(value: unknown): string {
  if (typeof value !== 'string') return plain(value);
  const tokens = value.match(/!=(?=\s)|(?:![^!]*!|\S)+/g) ?? [];
  const write = (token: string): string =>
    /^![^!]*!$/.test(token)
      ? escapeLayerText(token).replaceAll('%3A', ':')
      : plain(
          SPELLINGS.get(token.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())) ?? token,
        );
  return tokens.map(write).join('_');
}

const joined =
  (separator: string, write: (value: unknown) => string = plain) =>
  (value: unknown): string =>
    [value].flat().map(write).join(separator);
const color = (value: unknown): string =>
  plain(typeof value === 'string' ? value.replace('#', 'rgb:') : value);
const border = (value: NonNullable<TransformationStep['border']>): string =>
  typeof value === 'string' ? color(value) : `${plain(value.width)}px_solid_${color(value.color)}`;
const time = (value: unknown): string =>
  expression(typeof value === 'string' ? value.replace(/%$/, 'p') : value);
const aspectRatio = (value: unknown): string =>
  expression(typeof value === 'string' ? value.replace(/^([\d.]+)\s*[/:]\s*([\d.]+)$/, '$1:$2') : value);

const PARAMETERS: Record<Exclude<keyof TransformationStep, 'variables'>, [key: string, write: Writer]> = {
  angle: ['a', joined('.', expression)],
  aspectRatio: ['ar', aspectRatio],
  audioCodec: ['ac', plain],
  audioFrequency: ['af', plain],
  background: ['b', color],
  baseline: ['bl', plain],
  bitRate: ['br', plain],
  border: ['bo', border],
  color: ['co', color],
  colorSpace: ['cs', plain],
  crop: ['c', plain],
  customFunction: ['fn', plain],
  defaultImage: ['d', writeLayerId],
  delay: ['dl', plain],
  density: ['dn', plain],
  dpr: ['dpr', expression],
  duration: ['du', time],
  effect: ['e', joined(':')],
  endOffset: ['eo', time],
  flags: ['fl', joined('.')],
  format: ['f', plain],
  fps: ['fps', joined('-')],
  gravity: ['g', plain],
  height: ['h', expression],
  if: ['if', expression],
  keyframeInterval: ['ki', plain],
  opacity: ['o', expression],
  overlay: ['l', (layer: Layer) => writeLayer(layer)],
  page: ['pg', plain],
  prefix: ['p', plain],
  quality: ['q', expression],
  radius: ['r', joined(':', expression)],
  startOffset: ['so', time],
  streamingProfile: ['sp', plain],
  transformation: ['t', joined('.')],
  underlay: ['u', (layer: Layer) => writeLayer(layer)],
  videoCodec: ['vc', plain],
  videoSampling: ['vs', plain],
  width: ['w', expression],
  x: ['x', expression],
  y: ['y', expression],
  zoom: ['z', expression],
};

function writeParameter(name: string, value: unknown): string {
  if (!Object.hasOwn(PARAMETERS, name)) {
    throw new TypeError(
      `Unknown transformation option "${name}"; known: ${Object.keys(PARAMETERS).join(', ')}`,
    );
  }
  const [key, write] = PARAMETERS[name as keyof typeof PARAMETERS];
  try {
    const text = write(value as never);
    return text && `${key}_${text}`;
  } catch (cause) {
    throw new TypeError(`Invalid ${name}: ${(cause as Error).message}`, { cause });
  }
}

function writeVariable([name, value]: [string, unknown]): string {
  if (!/^\$?[a-z][a-z\d]*$/i.test(name)) {
    throw new TypeError(`Invalid variable name "${name}": expected a letter, then letters and digits`);
  }
  return `$${name.replace('$', '')}_${expression(value)}`;
}

/** The condition, the variables, then the rest in alphabetical order, as the SDKs write them. */
export function writeStep({ if: condition, variables, ...rest }: TransformationStep): string {
  const parameters = Object.entries(rest)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => writeParameter(name, value));
  return [
    condition && writeParameter('if', condition),
    ...Object.entries(variables ?? {}).map(writeVariable),
    ...parameters.sort(),
  ]
    .filter(Boolean)
    .join(',');
}
