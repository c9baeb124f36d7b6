import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { frame } from '../../../origin/src/plan/geometry.js';
import {
  BLACK,
  BLUE,
  CLEAR,
  GREEN,
  RED,
  YELLOW,
  paint,
  quadrants,
  startOrigin,
  type Rgba,
} from './harness.js';

const GRAY: Rgba = [128, 128, 128, 255];
const HAZE: Rgba = [0, 0, 255, 136];
const { picture, refuses, get } = await startOrigin({
  'q.png': quadrants().png(),
  'spot.png': paint(600, 400, (x, y) => (Math.hypot(x - 500, y - 90) < 30 ? RED : GRAY)).png(),
  'framed.png': paint(60, 40, (x, y) => (x > 2 && x < 57 && y > 2 && y < 37 ? RED : BLUE)).png(),
});
const of = (chain: string) => picture(`${chain}/q.png`);

// The source is 120x80.
const SIZES = {
  w_60: '60x40',
  'h_0.25': '30x20',
  'w_1.0': '120x80',
  w_1: '1x1',
  'w_50,h_50': '50x50',
  'w_50,fl_ignore_aspect_ratio': '50x80',
  'c_fit,w_70,h_90': '70x47',
  'c_fit,w_240,h_240': '240x160',
  'c_limit,w_240': '120x80',
  'c_limit,w_60,h_20': '30x20',
  'c_mfit,w_60,h_60': '120x80',
  'c_mfit,w_240,h_240': '240x160',
  'c_fill,w_300,h_50': '300x50',
  'c_fill,ar_2:1,h_30': '60x30',
  'c_fill,ar_1.0': '80x80',
  'c_lfill,w_40,h_40': '40x40',
  'c_lfill,w_200,h_30': '120x30',
  'c_lfill,w_200,h_200': '120x80',
  'c_pad,ar_1:1': '120x120',
  'c_lpad,w_50,h_50': '50x50',
  'c_mpad,w_50,h_50': '120x80',
  'c_mpad,w_200,h_50': '200x80',
  'c_crop,w_30': '30x20',
  'c_crop,w_500,h_500': '120x80',
  'c_crop,w_50,h_50,x_100,y_0': '20x50',
  'c_thumb,g_face,w_30,h_30': '30x30',
  'c_auto,w_30,h_40': '30x40',
  'c_fill_pad,g_auto,w_30,h_40': '30x40',
  'c_auto_pad,g_auto,w_30,h_40': '30x40',
  'c_fill,c_fit,w_60,h_60': '60x40',
  'w_30,dpr_2.0': '60x40',
  'w_30/e_sepia/dpr_3': '90x60',
  'w_0.5/dpr_2': '120x80',
  'dpr_2/w_30': '30x20',
  'c_limit,w_100/dpr_2': '120x80',
  'w_30/bo_2px_solid_red/dpr_2': '68x48',
  'w_60/w_w_div_2/dpr_2': '60x40',
  'w_30/if_w_gt_99/dpr_2/if_end': '30x20',
  'w_30/if_w_lt_99/dpr_2/if_end': '60x40',
  '$d_2/w_30/dpr_$d': '60x40',
  'a_90/w_40': '40x60',
  a_45: '141x141',
  'a_auto_right,c_fit,w_40,h_60': '40x60',
  'a_auto_left,c_fit,w_60,h_40': '60x40',
};
for (const [chain, size] of Object.entries(SIZES)) {
  test(`${chain} gives ${size}`, async () => assert.equal((await of(chain)).size, size));
}

test('a compass gravity chooses what is kept', async () => {
  for (const [gravity, color] of Object.entries({
    north_west: RED,
    north_east: GREEN,
    south_west: BLUE,
    south_east: YELLOW,
  })) {
    (await of(`c_crop,g_${gravity},w_30,h_30`)).cornersAre(color, color, color, color);
  }
  (await of('c_crop,w_30,h_30')).cornersAre(RED, GREEN, BLUE, YELLOW);
  (await of('c_fill,g_east,w_20,h_40')).cornersAre(GREEN, GREEN, YELLOW, YELLOW);
  (await of('c_fill,g_north,w_60,h_10')).cornersAre(RED, GREEN, RED, GREEN);
  (await of('c_fill,g_west,w_40,h_400')).cornersAre(RED, RED, BLUE, BLUE);
});

test('x and y name a corner, an offset or a centre', async () => {
  (await of('c_crop,w_20,h_20,x_50,y_50')).cornersAre(BLUE, YELLOW, BLUE, YELLOW);
  (await of('c_crop,w_20,h_20,x_0.5,y_0')).cornersAre(GREEN, GREEN, GREEN, GREEN);
  (await of('c_crop,g_south_east,w_20,h_20,x_70,y_50')).cornersAre(RED, RED, RED, RED);
  (await of('c_crop,g_xy_center,w_20,h_20,x_60,y_20')).cornersAre(RED, GREEN, RED, GREEN);
  (await of('c_fill,g_xy_center,w_10,h_40,x_100,y_20')).cornersAre(GREEN, GREEN, YELLOW, YELLOW);
  await refuses('c_crop,w_9,h_9,x_500/q.png', 400, /outside the 120x80 picture \(in c_crop/);
});

test('a pixel ratio does not move a crop', async () => {
  const doubled = await of('c_crop,w_20,h_20,x_50,y_50/dpr_2');
  assert.equal(doubled.size, '40x40');
  doubled.cornersAre(BLUE, YELLOW, BLUE, YELLOW);
});

test('dpr_auto follows the client hint', async () => {
  const response = await get('w_30/dpr_auto/q.png', { 'sec-ch-dpr': '1.5' });
  assert.equal(response.headers.get('vary'), 'Sec-CH-DPR');
  assert.equal(Buffer.from(await response.arrayBuffer()).readUInt32BE(16), 60);
  assert.equal((await of('w_30/dpr_auto')).size, '30x20');
});

test('auto and face keep what stands out, and z moves in on it', async () => {
  const redShare = async (chain: string) => {
    const { count, width, height } = await picture(`${chain}/spot.png`);
    return count(([r, g]) => r > 200 && g < 60) / (width * height);
  };
  assert.equal(await redShare('c_fill,w_50,h_100'), 0);
  for (const chain of [
    'c_fill,g_auto,w_50,h_100',
    'c_thumb,g_face,w_50,h_100',
    'c_crop,g_auto,w_150,h_150',
  ]) {
    assert.ok((await redShare(chain)) > 0.03, chain);
  }
  assert.ok((await redShare('c_thumb,g_auto,w_50,h_100,z_2')) > 0.12);
  await refuses('c_fit,w_9,z_2/q.png', 400, /z_ needs a mode that crops/);
});

test('padding takes its colour and place', async () => {
  (await of('c_pad,w_60,h_60')).cornersAre(CLEAR, CLEAR, CLEAR, CLEAR);
  (await of('c_pad,w_60,h_60,g_north,b_black')).cornersAre(RED, GREEN, BLACK, BLACK);
  (await of('c_lpad,w_200,h_200,g_south_east,b_rgb:00f8')).cornersAre(HAZE, HAZE, HAZE, YELLOW);
  (await picture('c_pad,w_60,h_90,b_auto/framed.png')).shows(1, 1, BLUE);
  (await picture('c_pad,w_60,h_90,b_auto:predominant/framed.png')).shows(1, 1, RED);
  await refuses('c_fill,w_9,b_auto/q.png', 400, /b_auto needs a mode that pads/);
});

test('angles turn clockwise, and flips mirror', async () => {
  (await of('a_90')).cornersAre(BLUE, RED, YELLOW, GREEN);
  (await of('a_-90')).cornersAre(GREEN, YELLOW, RED, BLUE);
  (await of('a_hflip')).cornersAre(GREEN, RED, YELLOW, BLUE);
  (await of('a_vflip.90')).cornersAre(RED, BLUE, GREEN, YELLOW);
  (await of('a_45')).cornersAre(CLEAR, CLEAR, CLEAR, CLEAR);
  const tilted = await of('a_45,b_black');
  tilted.shows(1, 1, BLACK);
  tilted.shows(70, 40, RED);
});

test('every mode keeps its promise for any source and box', () => {
  const size = fc.record({
    width: fc.integer({ min: 1, max: 5000 }),
    height: fc.integer({ min: 1, max: 5000 }),
  });
  const within = (inner: { width: number; height: number }, outer: typeof inner) =>
    inner.width <= outer.width && inner.height <= outer.height;
  const property = fc.property(size, size, (source, box) => {
    const framed = (mode: string) => frame(source, { mode, ...box });
    for (const mode of ['scale', 'fill', 'thumb', 'pad', 'lpad'])
      assert.deepEqual(framed(mode).canvas, { ...box });
    for (const mode of ['fit', 'limit', 'lfill', 'crop']) assert.ok(within(framed(mode).canvas, box));
    for (const mode of ['limit', 'lfill', 'lpad', 'mpad']) assert.ok(within(framed(mode).scaled, source));
    for (const mode of ['fill', 'lfill', 'crop']) assert.ok(within(framed(mode).canvas, framed(mode).scaled));
    for (const mode of ['mfit', 'mpad']) assert.ok(within(source, framed(mode).canvas));
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
