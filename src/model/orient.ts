import type { Axis } from './axis.js';

const MIRROR = 'scaleX(-1)';
/** Makes x of y, and y of x. */
const SWAP = 'rotate(90deg) scaleY(-1)';
/** With arguments that may hold functions, up to three deep. */
const TRANSLATION = /translate(X|Y|3d)?\(((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*)\)/gi;

function splitArguments(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && !depth) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** Done outside the swap, because a percentage goes by the side that it is written for. */
function swapTranslation(_: string, kind = '', text: string): string {
  const [x, y = 0, z] = /y/i.test(kind) ? [0, text] : splitArguments(text);
  return `${SWAP} translate${z ? '3d' : ''}(${y},${x}${z ? `,${z}` : ''}) ${SWAP}`;
}

/** A transform that was written for left to right, turned to run along an axis. What it moves is not mirrored. */
export function orient(transform: string, { vertical, sign }: Axis): string {
  if (!transform || (!vertical && sign > 0)) return transform;
  const turn = vertical ? SWAP : MIRROR;
  const turned = vertical ? transform.replace(TRANSLATION, swapTranslation) : transform;
  // A turn undoes itself.
  return `${turn} ${turned} ${turn}`.replaceAll(`${SWAP} ${SWAP}`, '');
}
