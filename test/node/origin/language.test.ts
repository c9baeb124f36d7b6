import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  BLUE,
  GREEN,
  RED,
  YELLOW,
  bytesOf,
  decode,
  newFolder,
  quadrants,
  solid,
  startOrigin,
  writeFiles,
} from './harness.js';

const files = { 'q.png': quadrants().png(), 'spare/blue.png': solid(30, 30, BLUE).png() };
const transformations = {
  half: 'w_0.5',
  turn: 'a_90',
  both: 't_half/t_turn',
  square: 'c_fill,w_$side,h_$side',
};
const { picture, refuses, get } = await startOrigin(files, { transformations });

// The source is 120x80.
const WIDTHS = {
  w_iw_sub_ih_div_4_mul_2: 80,
  w_2_pow_3_mul_5_mod_30: 10,
  w_iw_div_7: 17,
  w_1_div_4: 30,
  'w_60/w_w_add_iw': 180,
  '$a_0.5/w_$a': 60,
  '$a_$b_mul_2,$b_25/w_$a': 50,
  '$a_10/$a_$a_add_5/w_$a': 15,
  '$a_!12.9!/$b_$a_to_i/w_$b': 12,
  '$mode_!fit!/c_$mode,w_60,h_20': 30,
  'if_w_gt_100/w_10/if_else/w_20/if_end': 10,
  'if_iar_lte_1:1/w_10/if_else/w_20/if_end/w_2.0': 40,
  'if_w_eq_120_or_w_lt_9_and_h_lt_9/w_10/if_end': 10,
  'if_w_ne_120/w_10': 120,
  'if_w_gte_120/if_h_gt_99/w_10/if_else/w_20/if_end/if_else/w_30/if_end': 20,
  'if_w_lt_9,w_10/w_0.5': 60,
  'if_w_lt_9,w_10/if_else,w_20/w_0.5': 10,
  'if_w_lt_9,w_10/w_0.5/if_end': 120,
  'if_w_gt_9/if_h_lt_9,w_10/w_20/if_end': 20,
  '$tags_!a:b!/if_!b!_in_$tags_and_!c!_nin_$tags_and_pc_eq_1/w_10/if_end': 10,
  'if_w_lt_9/if_h_lt_9,w_10/if_else/w_20/if_end': 20,
  t_half: 60,
  't_half.half': 30,
  t_both: 40,
  't_turn,w_0.5': 40,
  '$side_25,t_square': 25,
  'c_fit%2Cw_33': 33,
};
for (const [chain, width] of Object.entries(WIDTHS)) {
  test(`${chain} is ${width} wide`, async () => assert.equal((await picture(`${chain}/q.png`)).width, width));
}

test('components run from left to right', async () => {
  (await picture('c_crop,g_west,w_30/a_180/q.png')).cornersAre(BLUE, BLUE, RED, RED);
  (await picture('a_180/c_crop,g_west,w_30/q.png')).cornersAre(YELLOW, YELLOW, GREEN, GREEN);
});

test('a fault in the chain is a 400 that says where', async () => {
  const faults = {
    'c_fit,g_auto,w_9': /g_auto needs/,
    my_uploads: /Unknown parameter "my"/,
    t_missing: /Unknown transformation missing/,
    t_constructor: /Unknown transformation/,
    'l_q,t_half': /component of its own/,
    w_$none: /\$none has no value \(in w_\$none\)/,
    w_iw_sub_iw: /must be above zero/,
    w_iw_div_0: /Expected a number, not Infinity/,
    '$a_!wide!/w_$a': /Expected a number, not wide/,
    '$a_!cover!/c_$a,w_9': /Invalid value in c_cover/,
    '$a_200/q_$a': /q_200/,
    o_iw: /0 to 100/,
    'l_q/if_w_gt_1/fl_layer_apply/if_end': /closes nothing|overlap/,
    'if_w_gt_1/if_end,w_5': /component of its own/,
  };
  for (const [chain, reason] of Object.entries(faults)) await refuses(`${chain}/q.png`, 400, reason);
});

test('what only Cloudinary can do is a 400 that names it', async () => {
  const parameters =
    'e_gen_remove e_background_removal e_art:zorro c_imagga_crop b_gen_fill g_adv_face g_custom l_fetch:aGk l_video:a so_2 vc_h264 f_mp4 fl_getinfo fl_keep_iptc fn_wasm:a w_auto q_jpegmini cs_cmyk pg_1-2';
  for (const parameter of parameters.split(' ')) {
    await refuses(`${parameter}/q.png`, 400, new RegExp(`^${parameter} is not available`));
  }
  await refuses('if_fc_gt_0/w_5/if_end/q.png', 400, /value fc/);
  await refuses('$e_!cartoonify!/e_$e/q.png', 400, /e_cartoonify/);
  await refuses('q.pdf', 400, /format \.pdf/);
  await refuses('/image/fetch/http://localhost/q.png', 400, /image\/fetch/);
  await refuses('/video/upload/q.png', 400, /video\/upload/);
});

test('a default image stands in, transformed, and is not kept by clients', async () => {
  const response = await get('d_spare:blue.png,w_10/v123/gone.png');
  assert.equal(response.status, 200);
  assert.match(response.headers.get('x-cld-error')!, /not found - gone\.png/);
  assert.equal(response.headers.get('cache-control'), 'no-cache');
  const standIn = await decode(await bytesOf(response));
  assert.equal(standIn.size, '10x10');
  standIn.shows(5, 5, BLUE);
  assert.equal((await picture('d_spare:blue.png/q.png')).size, '120x80');
  await refuses('d_also-gone.png/gone.png', 404, /gone\.png/);
});

test('named transformations come from a JSON file too, and are checked at the start', async () => {
  const folder = newFolder();
  await writeFiles(folder, { 'names.json': '{ "tiny": "w_6" }' });
  const fromFile = await startOrigin(files, { transformations: join(folder, 'names.json') });
  assert.equal((await fromFile.picture('t_tiny/q.png')).size, '6x4');
  const faults: [unknown, RegExp][] = [
    [join(folder, 'none.json'), /cannot read/],
    [{ a: 't_b', b: 't_a' }, /uses itself/],
    [{ a: 'w_0' }, /transformations\.a.*Invalid width/],
    [{ a: 5 }, /expected transformation text/],
    [['w_5'], /expected an object/],
  ];
  for (const [given, reason] of faults)
    await assert.rejects(startOrigin({}, { transformations: given as never }), reason);
});

const strict = await startOrigin(files, {
  transformations,
  cacheBytes: 0,
  limits: { intermediatePixels: 1e6 },
});

test('any chain of real parameters gives a picture or a reasoned 400', async () => {
  const parameter = fc.constantFrom(
    ...`w_1 w_33 w_0.3 h_2 h_150 w_iw_mul_3 ar_9:1 ar_0.1 c_fill c_crop c_pad c_lfill c_mpad c_thumb c_fit g_auto g_south_east
      g_xy_center x_-7 y_0.9 x_300 z_3 z_0.2 dpr_0.5 dpr_3 a_33 a_270 a_hflip r_max r_3:900 bo_1px_solid_red b_auto b_rgb:f008 o_9
      e_blur:900 e_trim e_pixelate:7 e_vignette e_colorize e_screen e_blackwhite e_sharpen e_gamma:9 l_q u_spare:blue l_text:Arial_9:a fl_layer_apply
      fl_tiled fl_relative fl_no_overflow if_w_gt_50 if_else if_end $a_w w_$a t_both f_jpg f_webp q_5`.split(
      /\s+/,
    ),
  );
  const chain = fc.array(fc.array(parameter, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
  let pictures = 0;
  const property = fc.asyncProperty(chain, async (components) => {
    const response = await strict.get(
      `${components.map((parameters) => parameters.join(',')).join('/')}/q.png`,
    );
    if (response.ok) pictures++;
    else assert.equal(response.status, 400, response.headers.get('x-cld-error')!);
  });
  await fc.assert(property, { seed: 7, numRuns: 600 });
  assert.ok(pictures > 150, `only ${pictures} chains were valid`);
});

test('no path makes the origin fail, or shows where its files are', async () => {
  const unit = fc.oneof(
    fc.constantFrom(
      ...'/ / . .. %2e %2f %5c %00 %0a % %ff , : _ $ ! w_ l_ d_ t_ if_ v1 s--abcdefgh-- q.png image upload 9e9'.split(
        ' ',
      ),
    ),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  );
  const property = fc.asyncProperty(
    fc.string({ unit, maxLength: 12 }),
    fc.constantFrom('', '/q.png'),
    async (path, file) => {
      const response = await strict.get(`/image/upload/${path}${file}`);
      assert.ok([200, 400, 404].includes(response.status), `${response.status}`);
      if (!response.ok) assert.ok(!response.headers.get('x-cld-error')!.includes(strict.root));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 1500 });
});
