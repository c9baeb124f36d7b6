import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkTransformation } from '../../../src/cloudinary/index.js';

const VALID = [
  '',
  '/w_80,h_45,c_fill,g_auto:subject,q_auto,f_auto/',
  'c_fit,c_fill,g_auto,w_1.5,h_0.5',
  'c_fill%2Cw_80',
  'c_scale,g_liquid,w_auto:100:400,dpr_auto',
  'c_auto_pad,g_auto,ar_16:9,w_iw_div_2_add_10,b_gen_fill:prompt_a beach',
  'a_-22.5/a_vflip.90/a_auto_left',
  'r_0:5:$r:9,bo_2px_solid_rgb:0008,b_RoyalBlue,o_0,co_rgb:$ink',
  'q_60:444/q_auto:low:sensitive/q_70:qmax_80/f_auto:image',
  'e_blur/e_hue:-20/e_blur:$n/e_contrast:level_50;type_linear/e_art:zorro/e_tint:40:red',
  'fl_attachment:my_file.progressive:semi,fl_lossy',
  'l_text:Arial_9:$5%252C%20a_b/fl_layer_apply,x_-0.1',
  'l_a/l_b/fl_layer_apply/fl_layer_apply',
  '$a_$b_mul_2,$b_3/$s_!a_b:c!/$n_ctx:!my_key!_to_i/$img_current',
  'if_!a!_nin_tags_and_md:!k!_eq_!v!/e_sepia/if_else/e_negate/if_end',
  'bl_base/t_opens/fl_layer_apply',
  'so_30p,eo_9.5,du_auto,fps_24-,br_2m:constant,vs_12,af_iaf,ki_0.5,pg_1-3;5',
];
for (const text of VALID) test(`passes ${text}`, () => assert.deepEqual(checkTransformation(text), []));

const REFUSED: [text: string, reason: RegExp][] = [
  ['c_fit,g_auto,w_9', /g_auto needs a mode that crops.*c_fit/],
  ['g_auto:faces,w_9', /c_scale, the default/],
  ['c_auto_pad,w_9,h_9', /only with g_auto/],
  ['c_fill,g_liquid', /only with c_scale/],
  ['l_a/fl_layer_apply,g_auto', /cannot place a layer/],
  ['qq_1', /Unknown parameter "qq"/],
  ['constructor_1', /Unknown parameter/],
  ['sepia', /not shaped key_value/],
  ['l_text:Arial_9:one,two', /%252C/],
  ['l_text:', /text:<font>/],
  ['w_', /no value/],
  ['w_-5', /width/],
  ['h_100px', /height/],
  ['w_iw_div', /width/],
  ['w_iw__div_2', /width/],
  ['h_333.3', /multiplier/],
  ['ar_4:0', /aspect ratio/],
  ['dpr_0', /pixel ratio/],
  ['c_cover', /crop mode.*fill/],
  ['g_top', /gravity/],
  ['a_sideways', /angle/],
  ['r_1:2:3:4:5', /radius/],
  ['r_-1', /radius/],
  ['o_101', /0 to 100/],
  ['q_0', /quality/],
  ['q_80:2', /quality/],
  ['q_auto:great', /quality/],
  ['f_jpgg', /format/],
  ['b_#fff', /background/],
  ['co_rgb:12345', /colour/],
  ['bo_2px_dashed_red', /border/],
  ['bo_2px_solid_reddish', /border/],
  ['dn_301', /1 to 300/],
  ['so_soon', /start offset/],
  ['x_left', /x offset/],
  ['e_sparkle', /no effect has this name/],
  ['e_blur:lots', /level must be a number/],
  ['e_contrast:lots', /level must be a number/],
  ['fl_lossy.fast', /Unknown flag in fl_fast/],
  ['$1st_5', /variable name/],
  ['$a_!open', /both marks/],
  ...[
    'w_$a/$a_5',
    'w_$size/$size_200',
    'w_$a/t_x/$a_5',
    '$a_$a_add_1',
    'l_text:$a:Hi/fl_layer_apply/$a_!Arial_20!',
  ].map((text) => [text, /before it is assigned/]),
  ['if_w_over_5', /condition/],
  ['if_else', /no if_ before/],
  ['if_w_gt_1/if_end/if_end', /no if_ before/],
  ['fl_layer_apply', /no l_ or u_/],
  ['w_5/bl_base', /first component/],
];
for (const [text, reason] of REFUSED) {
  test(`refuses ${text}`, () => {
    const problems = checkTransformation(text);
    assert.equal(problems.length, 1);
    assert.match(problems[0]!.message, reason);
  });
}

test('each problem names its component, in order', () => {
  const components = checkTransformation('w_0,h_0/e_sepia/zz_1').map(({ component }) => component);
  assert.deepEqual(components, ['w_0,h_0', 'w_0,h_0', 'zz_1']);
});

test('anything but text is refused by name', () => {
  assert.throws(() => checkTransformation([] as never), /takes URL text/);
});

test('no text makes it throw, and every problem quotes a part of the text', () => {
  const unit = fc.constantFrom(
    ...'w_ e_ if_ l_text: $a ! _ , / : . % %2C %E0 1 mul gt fl_ layer_apply auto g_ ('.split(' '),
  );
  const property = fc.property(fc.string({ unit, maxLength: 20 }), (text) =>
    checkTransformation(text).every(({ component, message }) => text.includes(component) && message !== ''),
  );
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
