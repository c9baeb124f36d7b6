// Both of Cloudinary's SDKs only build strings here; nothing is requested.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cloudinary, Transformation } from '@cloudinary/url-gen';
import { Adjust } from '@cloudinary/url-gen/actions/adjust';
import { Border } from '@cloudinary/url-gen/actions/border';
import { Conditional } from '@cloudinary/url-gen/actions/conditional';
import { Delivery } from '@cloudinary/url-gen/actions/delivery';
import { Effect } from '@cloudinary/url-gen/actions/effect';
import { Overlay } from '@cloudinary/url-gen/actions/overlay';
import { Resize } from '@cloudinary/url-gen/actions/resize';
import { Rotate } from '@cloudinary/url-gen/actions/rotate';
import { RoundCorners } from '@cloudinary/url-gen/actions/roundCorners';
import { Variable } from '@cloudinary/url-gen/actions/variable';
import { Background } from '@cloudinary/url-gen/qualifiers/background';
import { Color } from '@cloudinary/url-gen/qualifiers/color';
import { Flag } from '@cloudinary/url-gen/qualifiers/flag';
import { FocusOn } from '@cloudinary/url-gen/qualifiers/focusOn';
import { Format } from '@cloudinary/url-gen/qualifiers/format';
import { Gravity } from '@cloudinary/url-gen/qualifiers/gravity';
import { Source } from '@cloudinary/url-gen/qualifiers/source';
import { TextStyle } from '@cloudinary/url-gen/qualifiers/textStyle';
import { v2 as nodeSdk } from 'cloudinary';
import {
  checkTransformation,
  imageUrl,
  parseImageUrl,
  type TransformationStep,
} from '../../../src/cloudinary/index.js';

const base = 'https://res.cloudinary.com/acme';
const official = (id: string, options: object = {}) =>
  nodeSdk.url(id, { cloud_name: 'acme', analytics: false, ...options });
const problemsIn = (url: string) => checkTransformation(parseImageUrl(url)!.transformations.join('/'));

function toSnakeCase(value: unknown): unknown {
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  const rename = (key: string) =>
    key === 'format' ? 'fetch_format' : key.replace(/[A-Z]/g, '_$&').toLowerCase();
  const convert = (key: string, inner: object) =>
    key === 'variables' ? Object.entries(inner) : key === 'stroke' ? 'stroke' : toSnakeCase(inner);
  return Object.fromEntries(Object.entries(value!).map(([key, inner]) => [rename(key), convert(key, inner)]));
}

const font = { fontFamily: 'Open Sans', fontSize: 30 };
const CHAINS: TransformationStep[][] = [
  [{ crop: 'thumb', gravity: 'face', width: 200, zoom: 0.7 }, { radius: 'max' }],
  [{ crop: 'crop', x: 10, y: -0.25, width: '1.0', aspectRatio: '16:9', dpr: '2.0' }],
  [{ format: 'auto', quality: 'auto:eco', flags: ['progressive', 'lossy'] }],
  [{ effect: ['blur', 300] }, { effect: 'colorize:40', color: '#ff0044' }, { opacity: 0 }],
  [{ angle: ['hflip', 45], radius: [1, 2, 3, 4], border: { width: 3, color: '#abc' }, background: 'navy' }],
  [{ border: '2px_solid_red', background: '#00000080' }],
  [{ overlay: 'logos:mark' }, { width: 0.2, flags: 'relative' }, { flags: 'layer_apply', gravity: 'south' }],
  [{ underlay: 'paper' }, { overlay: { url: 'https://example.com/a.png?b=1>>' } }],
  [{ overlay: { ...font, text: 'Hi, you/me: ¿é? #1 (new) & $(name) 😍' } }],
  [{ overlay: { ...font, text: 'a', fontWeight: 'bold', fontStyle: 'italic', textDecoration: 'underline' } }],
  [{ overlay: { ...font, text: 'a', textAlign: 'center', stroke: true, letterSpacing: 2, lineSpacing: -3 } }],
  [
    { transformation: ['card', 'warm'] },
    { defaultImage: 'none.png', page: 2, density: 150, delay: 20, colorSpace: 'srgb' },
  ],
  [{ variables: { $half: 'initialWidth / 2', $name: '!Ann!' } }, { width: '$half * 3 + 1', crop: 'scale' }],
  [
    { if: 'width > 300 && aspectRatio <= 3:4 || faceCount != 0' },
    { angle: 90 },
    { if: 'else' },
    { angle: 9 },
    { if: 'end' },
  ],
  [{ if: '!sale! in tags', effect: 'sepia' }],
  [
    {
      startOffset: 2.5,
      endOffset: '40%',
      duration: 3,
      fps: [24, 30],
      bitRate: '500k',
      videoCodec: 'h264:main',
    },
  ],
  [
    {
      audioCodec: 'aac',
      audioFrequency: 44100,
      videoSampling: '2s',
      keyframeInterval: '2.0',
      streamingProfile: 'hd',
    },
  ],
];

for (const chain of CHAINS) {
  const expected = official('a.jpg', { transformation: chain.map(toSnakeCase) });
  test(`typed objects give the Node SDK's ${parseImageUrl(expected)!.transformations.join('/')}`, () => {
    assert.equal(imageUrl('a.jpg', { base, transformation: chain }), expected);
    assert.deepEqual(problemsIn(expected), []);
  });
}

test("public IDs and sizing are written as the Node SDK's", () => {
  const transformation = [
    { crop: 'fill', gravity: 'auto', width: 40, height: 30 },
    { fetch_format: 'auto' },
    { quality: 'auto' },
  ];
  for (const id of [
    'a',
    'sea/boat.jpg',
    'v12/sea/boat',
    'été à Nice (2), 1.jpg',
    '日本/富士山',
    'a%20b',
    'a@2x=$;.png',
  ]) {
    assert.equal(imageUrl(id, { base, width: 40, height: 30 }), official(id, { transformation }));
  }
});

test('a comma or slash in a typed value starts nothing new', () => {
  const transformation = [
    { effect: 'gen_remove:prompt_a,b/c%2Cd?', variables: { t: '!x, y/50%!' } },
    'a_9',
    { overlay: 'a/b,c' },
  ];
  assert.deepEqual(parseImageUrl(imageUrl('a', { base, transformation }))!.transformations, [
    '$t_!x%252C%20y%252F50%2525!,e_gen_remove:prompt_a%252Cb%252Fc%252Cd%3F',
    'a_9',
    'l_a:b%2Cc',
  ]);
});

const cloud = new Cloudinary({ cloud: { cloudName: 'acme' }, url: { analytics: false } });

test("a url-gen Transformation gives url-gen's own address", () => {
  const actions = [
    Resize.fill(300, 200).gravity(Gravity.autoGravity()),
    Resize.pad(300, 200).background(Background.color('#ff0000')),
    Overlay.source(Source.text('Hi, you/me? 100% é', new TextStyle('Open Sans', 30).fontWeight('bold'))),
    Overlay.source(Source.fetch('https://example.com/a.png')),
    Conditional.ifCondition('width > 300', new Transformation().rotate(Rotate.byAngle(90))),
    Variable.set('name', 'two words'),
    Border.solid(4, 'red').roundCorners(RoundCorners.max()),
    Delivery.dpr(2),
  ];
  for (const action of actions) {
    const expected = cloud.image('a').addAction(action).toURL();
    assert.equal(imageUrl('a', { base, transformation: new Transformation().addAction(action) }), expected);
    assert.deepEqual(problemsIn(expected), []);
  }
});

test('no effect, flag, colour, format or focus that url-gen can write raises an alarm', () => {
  const needArguments = [
    'fadeIn',
    'fadeOut',
    'styleTransfer',
    'theme',
    'extract',
    'generativeRecolor',
    'replaceColor',
    'recolor',
    'by3dLut',
    'opacity',
    'custom',
  ];
  const call = (group: object) =>
    Object.entries(group).flatMap(([name, make]) => (needArguments.includes(name) ? [] : [make()]));
  const texts = [
    ...[Effect, Adjust, Flag].flatMap(call).map(String),
    ...Object.values(Color).map((color) => `co_${color}`),
    ...call(Format).map((format) => `f_${format}`),
    ...call(FocusOn).flatMap((focus) => (focus.toString() === 'background' ? [] : `c_crop,g_${focus}`)),
  ].filter((text) => text !== 'fl_layer_apply');
  assert.ok(texts.length > 300);
  assert.deepEqual(texts.flatMap(checkTransformation), []);
});
