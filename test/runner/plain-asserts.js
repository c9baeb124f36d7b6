// With no message, `assert.ok` parses the test's source to quote it. Under tsx, Node 20 takes minutes over that.
import assert from 'node:assert/strict';

const { ok } = assert;
assert.ok = (value, message = 'Expected a true value.') => ok(value, message);
