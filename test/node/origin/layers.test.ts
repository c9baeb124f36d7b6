import assert from 'node:assert/strict';
import { test } from 'node:test';
import { imageUrl } from '../../../src/cloudinary/index.js';
import {
  BLACK,
  BLUE,
  CLEAR,
  GREEN,
  RED,
  WHITE,
  YELLOW,
  quadrants,
  solid,
  startOrigin,
  type Rgba,
} from './harness.js';

const { picture, refuses } = await startOrigin({
  'page.png': solid(200, 100, WHITE).png(),
  'q.png': quadrants(20, 20).png(),
  'marks/red.png': solid(20, 10, RED).png(),
  'blue.png': solid(20, 20, BLUE).png(),
});
const onPage = (chain: string) => picture(`${chain}/page.png`);
const isRed = ([r, g]: Rgba) => r > 200 && g < 60;
const isInk = ([r]: Rgba) => r < 128;

test('a layer sits in the middle, or where its gravity and offsets say', async () => {
  const centred = await onPage('l_marks:red/fl_layer_apply');
  centred.shows(90, 45, RED);
  centred.shows(89, 45, WHITE);
  for (const chain of [
    'l_marks:red/fl_layer_apply,g_south_east,x_10,y_0.2',
    'l_marks:red.png,g_south_east,x_10,y_20',
  ]) {
    const placed = await onPage(chain);
    placed.shows(189, 79, RED);
    placed.shows(190, 80, WHITE);
    assert.equal(placed.count(isRed), 200);
  }
  (await onPage('l_q/fl_layer_apply,g_xy_center,x_30,y_30')).shows(29, 29, RED);
});

test('steps inside the bracket change the layer, and those after it the whole', async () => {
  const result = await onPage('l_q/w_40/a_180/fl_layer_apply,g_north_west/e_negate');
  result.shows(5, 5, BLUE);
  result.shows(100, 50, BLACK);
  (await onPage('l_blue,o_50')).shows(100, 50, [127, 127, 255, 255]);
});

test('fl_relative measures against the base, and dpr scales layers with it', async () => {
  assert.equal((await onPage('l_marks:red/w_0.5/fl_layer_apply')).count(isRed), 10 * 5);
  assert.equal((await onPage('l_marks:red/w_0.5,fl_relative/fl_layer_apply')).count(isRed), 100 * 50);
  const doubled = await onPage('w_100/l_marks:red/fl_layer_apply,g_north_west,x_5/dpr_2');
  assert.equal(doubled.count(isRed), 40 * 20);
  doubled.shows(9, 0, WHITE);
  doubled.shows(10, 0, RED);
});

test('brackets nest', async () => {
  const result = await onPage(
    'l_blue/w_60/l_marks:red/fl_layer_apply,g_north_west/fl_layer_apply,g_south_east',
  );
  result.shows(141, 41, RED);
  result.shows(198, 98, BLUE);
});

test('a layer that hangs over enlarges the canvas, unless fl_no_overflow', async () => {
  const grown = await onPage('l_q/fl_layer_apply,g_north_west,x_-10,y_-10');
  assert.equal(grown.size, '210x110');
  grown.cornersAre(RED, CLEAR, CLEAR, WHITE);
  const clipped = await onPage('l_q/fl_layer_apply,fl_no_overflow,g_north_west,x_-10,y_-10');
  assert.equal(clipped.size, '200x100');
  clipped.shows(1, 1, YELLOW);
  assert.equal((await onPage('l_marks:red,x_900,fl_no_overflow')).count(isRed), 0);
});

test('fl_tiled repeats a layer from the top left', async () => {
  const tiled = await onPage('l_q/fl_layer_apply,fl_tiled');
  tiled.cornersAre(RED, GREEN, BLUE, YELLOW);
  assert.equal(tiled.count(isRed), (200 * 100) / 4);
  assert.equal((await onPage('l_q,w_500,fl_tiled')).size, '200x100');
});

test('an underlay shows only through and around the base', async () => {
  const result = await picture('r_max/u_blue,w_40/q.png');
  assert.equal(result.size, '40x40');
  result.shows(10, 10, BLUE);
  result.shows(17, 17, RED);
});

test('blend modes mix the layer with the base', async () => {
  (await picture('l_blue/fl_layer_apply,e_multiply/q.png')).cornersAre(BLACK, BLACK, BLUE, BLACK);
  (await picture('l_blue,e_screen/q.png')).shows(18, 18, WHITE);
});

test('a layer may be named by a variable; a missing one is a 404', async () => {
  (await onPage('$mark_!marks:red!/l_$mark/fl_layer_apply')).shows(100, 50, RED);
  await refuses('l_nothing/page.png', 404, /not found - nothing/);
  await refuses('l_blue,u_blue/page.png', 400, /component of their own/);
  await refuses('l_blue/fl_layer_apply,g_face/page.png', 400, /g_face/);
});

test('text takes its colour, size, weight and background', async () => {
  const ink = async (style: string) => (await onPage(`l_text:Arial_${style}:Hello`)).count(isInk);
  const plain = await ink('20');
  assert.ok(plain > 50 && (await ink('40')) > plain * 3);
  for (const style of ['20_bold', '20_underline', '20_light_bold_letter_spacing_4'])
    assert.ok((await ink(style)) > plain, style);
  const label = await onPage('l_text:Arial_40:Hi,co_red,b_black/fl_layer_apply,g_north_west');
  assert.ok(label.count(isRed) > 50 && label.count(isInk) > 50);
  label.shows(150, 80, WHITE);
});

test('c_fit wraps text, and text may be forbidden to overflow', async () => {
  const words = 'l_text:Arial_16:one%20two%20three%20four%20five%20six%20seven%20eight%20nine';
  assert.ok((await onPage(words)).width > 200);
  const wrapped = await onPage(`${words},c_fit,w_120,fl_text_disallow_overflow/e_trim`);
  assert.ok(wrapped.width <= 120 && wrapped.height > 40, wrapped.size);
  await refuses(`${words},fl_text_disallow_overflow/page.png`, 400, /overflows/);
});

test('text stays text', async () => {
  const width = async (text: string) => {
    const transformation = [{ overlay: { text, fontFamily: 'Arial', fontSize: 14 } }, { effect: 'trim' }];
    return (await picture(imageUrl('page.png', { base: '', transformation }))).width;
  };
  assert.ok((await width('<b>x</b>')) > (await width('x')) * 4);
  assert.ok((await width('&amp;')) > (await width('&')) * 3);
  assert.ok((await width('a,b/c%2C\0</span>')) > (await width('a,b/c,\0</span>')));
  await refuses('l_text:A%22%20size=%22900_20:x/page.png', 400, /Invalid text style/);
});

test('a variable is filled into text', async () => {
  const filled = await onPage('$who_!Ann%252C!/$size_20/l_text:Arial_$size:Hi%20$(who)');
  assert.deepEqual(filled.data, (await onPage('l_text:Arial_20:Hi%20Ann%252C')).data);
});

test('text that cannot be drawn is refused', async () => {
  await refuses('l_text:Arial_20:%20/page.png', 400, /needs some text/);
  await refuses('l_text:Arial_9000:a/page.png', 400, /font size/);
  await refuses(`l_text:Arial_2000:${'W'.repeat(100)}/page.png`, 400, /over the limit/);
  await refuses(`$a_!${'W'.repeat(600)}!/l_text:Arial_2:$(a)$(a)/page.png`, 400, /1000 characters/);
  await refuses('l_text:Arial_20_stroke:a/page.png', 400, /text style stroke/);
});
