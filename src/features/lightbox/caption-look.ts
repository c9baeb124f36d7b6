// A rule such as `figure .credit` does not match the copy of a caption, so what sets such a part apart is carried over.

const INHERITED = [
  'font-family',
  'font-style',
  'font-weight',
  'font-variant-caps',
  'letter-spacing',
  'text-transform',
  'white-space',
];
/** Colours are kept only in pairs, since one that was chosen for the page may not be readable on the scrim. */
const BADGE = ['color', 'background-color', 'padding', 'border-radius'];
const OPAQUE = /^rgb\(/;

const GRAPHICS = 'img,svg,video,canvas';
/** Text that is there for screen readers alone. */
const UNSEEN: Look = [
  ['position', 'absolute'],
  ['width', '1px'],
  ['height', '1px'],
  ['overflow', 'hidden'],
  ['clip-path', 'inset(50%)'],
];

type Look = [name: string, value: string][];

/** An icon often has its size and its colour from a style sheet, and would fill the caption without them. */
function graphicLookOf(own: CSSStyleDeclaration): Look {
  const sizes = ['width', 'height', 'vertical-align'].map((name): Look[0] => [
    name,
    own
      .getPropertyValue(name)
      .replace(/^-?[\d.]+px$/, (px) => `${parseFloat(px) / parseFloat(own.fontSize)}em`),
  ]);
  const inks = ['fill', 'stroke'].filter((name) => own.getPropertyValue(name) === own.color);
  // A lazy image has no size until it has loaded.
  const isSized = own.width !== '0px' && own.height !== '0px';
  return [...(isSized ? sizes : []), ...inks.map((name): Look[0] => [name, 'currentColor'])];
}

function lookOf(original: Element): Look {
  const own = getComputedStyle(original);
  if (own.position === 'absolute' && parseFloat(own.width) <= 1) return UNSEEN;
  const around = getComputedStyle(original.parentElement!);
  const names = [
    ...INHERITED.filter((name) => own.getPropertyValue(name) !== around.getPropertyValue(name)),
    ...(/^(none|block)$/.test(own.display) ? ['display'] : []),
    ...(OPAQUE.test(own.backgroundColor) ? BADGE : []),
  ];
  const look = names.map((name): [string, string] => [name, own.getPropertyValue(name)]);
  if (!names.includes('color') && !(original as HTMLElement).style?.color) look.push(['color', 'inherit']);
  if (original.matches(GRAPHICS)) look.push(...graphicLookOf(own));
  const size = parseFloat(own.fontSize) / parseFloat(around.fontSize);
  return size > 0 && size !== 1 ? [...look, ['font-size', `${size}em`]] : look;
}

/** The page's `::part()` rules still win over these styles. */
export function carryLook(original: Element, copy: HTMLElement): void {
  for (const [name, value] of lookOf(original)) copy.style?.setProperty(name, value);
}
