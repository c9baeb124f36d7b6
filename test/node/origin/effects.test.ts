import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EFFECTS } from '../../../origin/src/pixels/effects.js';
import {
  BLACK,
  BLUE,
  CLEAR,
  GREEN,
  RED,
  WHITE,
  YELLOW,
  paint,
  quadrants,
  solid,
  startOrigin,
  type Rgba,
} from './harness.js';

const gray = (level: number): Rgba => [level, level, level, 255];
const { picture, refuses } = await startOrigin({
  'q.png': quadrants().png(),
  'clay.png': solid(40, 40, [160, 100, 60, 255]).png(),
  'edge.png': paint(200, 20, (x) => gray(x < 100 ? 80 : 160)).png(),
  'glass.png': paint(40, 40, (x) => (x < 20 ? [160, 100, 60, 128] : CLEAR)).png(),
  'mounted.png': paint(60, 60, (x, y) =>
    x >= 10 && x < 40 && y >= 20 && y < 30 ? RED : x < 5 ? gray(245) : WHITE,
  ).png(),
});

// The source is 160, 100, 60, whose luma is 110.
const COLORS: Record<string, Rgba> = {
  e_grayscale: gray(110),
  e_negate: [95, 155, 195, 255],
  'e_sepia:100': [151, 134, 105, 255],
  'e_blackwhite:40': WHITE,
  e_blackwhite: BLACK,
  'e_brightness:50': [240, 150, 90, 255],
  'e_brightness:-50': [80, 50, 30, 255],
  'e_contrast:50': [176, 86, 26, 255],
  'e_contrast:level_50;type_linear': [144, 114, 94, 255],
  'e_contrast:level_-100': gray(128),
  'e_saturation:-100': gray(110),
  'e_saturation:100': [210, 90, 10, 255],
  'e_gamma:100': [202, 160, 124, 255],
  'e_gamma:-50': [100, 39, 14, 255],
  'e_colorize:50,co_blue': [80, 50, 157, 255],
  e_colorize: gray(128),
  o_50: [160, 100, 60, 128],
  'o_50,b_black': [80, 50, 30, 255],
  'o_50/f_jpg': [207, 177, 157, 255],
};
for (const [chain, color] of Object.entries(COLORS)) {
  test(`${chain} gives ${color}`, async () => (await picture(`${chain}/clay.png`)).shows(20, 20, color, 3));
}

test('half a turn of hue makes orange blue', async () => {
  const [r, g, b] = (await picture('e_hue:100/clay.png')).at(20, 20);
  assert.ok(b > g && g > r);
});

test('blur spreads an edge further at a higher level', async () => {
  const spread = async (level: number) =>
    (await picture(`e_blur:${level}/edge.png`)).count(([value]) => value > 84 && value < 156) / 20;
  const [slight, medium, strong] = [await spread(100), await spread(400), await spread(1000)];
  assert.ok(slight >= 4 && medium > slight * 3 && strong > medium * 2, `${slight}, ${medium}, ${strong}`);
});

test('sharpen overshoots at an edge and leaves flat areas', async () => {
  const { at, shows } = await picture('e_sharpen/edge.png');
  assert.ok(at(99, 10)[0] < 75 && at(100, 10)[0] > 165);
  shows(20, 10, gray(80), 1);
});

test('pixelate makes squares of the size asked for', async () => {
  const { at, size } = await picture('e_pixelate:40/edge.png');
  assert.equal(size, '200x20');
  assert.deepEqual(at(80, 0), at(119, 19));
  assert.ok(at(79, 0)[0] < 95 && Math.abs(at(80, 0)[0] - 120) < 5 && at(120, 0)[0] > 145);
});

test('a vignette darkens the corners and not the middle', async () => {
  const [slight, strong] = [await picture('e_vignette/clay.png'), await picture('e_vignette:90/clay.png')];
  slight.shows(20, 20, [160, 100, 60, 255], 1);
  assert.ok(strong.at(0, 0)[0] < slight.at(0, 0)[0] && slight.at(0, 0)[0] < 120);
});

test('no effect changes the size or the transparency', async () => {
  assert.ok(EFFECTS.size > 10);
  for (const name of EFFECTS.keys()) {
    const { at, size } = await picture(`e_${name}/glass.png`);
    assert.equal(size, '40x40');
    assert.ok(Math.abs(at(2, 2)[3] - 128) <= 1 && at(38, 2)[3] === 0, name);
  }
});

test('trim cuts the margin, and later steps see the new size', async () => {
  const trimmed = await picture('e_trim/mounted.png');
  assert.equal(trimmed.size, '30x10');
  trimmed.cornersAre(RED, RED, RED, RED);
  assert.equal((await picture('e_trim:1:white/mounted.png')).size, '40x60');
  assert.equal((await picture('e_trim/if_w_lt_40/w_w_mul_2/if_end/mounted.png')).size, '60x20');
  assert.equal((await picture('e_trim/clay.png')).size, '40x40');
});

test('a radius cuts corners in the order of CSS', async () => {
  (await picture('r_20/q.png')).cornersAre(CLEAR, CLEAR, CLEAR, CLEAR);
  (await picture('r_20:0/q.png')).cornersAre(CLEAR, GREEN, BLUE, CLEAR);
  (await picture('r_0:0:0:20,b_black/q.png')).cornersAre(RED, GREEN, BLACK, YELLOW);
  const oval = await picture('r_max/q.png');
  oval.shows(12, 10, CLEAR);
  oval.shows(2, 38, RED);
  (await picture('r_max/q.jpg')).shows(1, 1, WHITE, 12);
});

test('a border lies outside the picture, and follows a radius beside it', async () => {
  const square = await picture('bo_5px_solid_black/q.png');
  assert.equal(square.size, '130x90');
  square.shows(4, 4, BLACK);
  square.shows(5, 5, RED);
  const round = await picture('bo_5px_solid_rgb:000,r_30/q.png');
  round.shows(2, 2, CLEAR);
  round.shows(12, 12, BLACK);
  round.shows(20, 20, RED);
});

test('a level that makes no sense is refused', async () => {
  await refuses('e_negate:5/q.png', 400, /takes no level/);
  await refuses('e_multiply/q.png', 400, /belongs beside l_/);
  await refuses('b_nocolour,r_5/q.png', 400, /Invalid background in b_nocolour/);
});
