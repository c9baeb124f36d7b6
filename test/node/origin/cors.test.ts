// Which sites may read the pictures by script.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quadrants, startOrigin } from './harness.js';

const SHOP = 'https://shop.example';
const start = (cors?: string | string[]) => startOrigin({ 'q.png': quadrants().png() }, { cors });
const allowed = ({ headers }: Response) => headers.get('access-control-allow-origin');

test('by default, none may', async () => {
  const response = await (await start()).get('q.png', { origin: SHOP });
  assert.deepEqual([allowed(response), response.headers.get('vary')], [null, null]);
});

test('with *, all may, and one answer serves them all', async () => {
  const response = await (await start('*')).get('q.png');
  assert.deepEqual([allowed(response), response.headers.get('vary')], ['*', null]);
});

test('an origin may be written as in the address bar, alone or in a list', async () => {
  for (const cors of [SHOP, [' HTTPS://Shop.example:443/ ', 'http://localhost:5173']]) {
    const { get } = await start(cors);
    assert.equal(allowed(await get('q.png', { origin: SHOP })), SHOP);
    for (const origin of ['http://shop.example', `${SHOP}.other.example`, `${SHOP}:8443`, 'null'])
      assert.equal(allowed(await get('q.png', { origin })), null, origin);
  }
});

test('a listed origin may read every kind of answer, which caches keep apart', async () => {
  const { get } = await start([SHOP]);
  const { headers } = await get('f_auto/q.png');
  assert.equal(headers.get('vary'), 'Accept, Origin');
  for (const [path, status, more] of [
    ['f_auto/q.png', 304, { 'if-none-match': headers.get('etag')! }],
    ['gone.png', 404, {}],
  ] as const) {
    const response = await get(path, { origin: SHOP, ...more });
    assert.deepEqual([response.status, allowed(response)], [status, SHOP]);
    assert.match(response.headers.get('access-control-expose-headers')!, /x-cld-error/);
  }
});

test('only a listed origin gets leave to send headers of its own', async () => {
  const { get } = await start([SHOP]);
  const ask = (origin: string) => get('q.png', { origin, 'access-control-request-method': 'GET' }, 'OPTIONS');
  const [own, other] = [await ask(SHOP), await ask('https://other.example')];
  assert.deepEqual([own.status, allowed(own), other.status, allowed(other)], [204, SHOP, 405, null]);
});
