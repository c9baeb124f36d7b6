/** Far enough for data from a server, and an end for objects that hold one another. */
const MAX_DEPTH = 5;

/** Data that has been fetched again is often the same in new objects. */
export const isAlike = (a: unknown, b: unknown, depth = 0): boolean =>
  a === b ||
  (depth < MAX_DEPTH &&
    (a?.constructor === Object || Array.isArray(a)) &&
    Object.keys({ ...a, ...Object(b) }).every((name) =>
      isAlike(Object(a)[name], Object(b)[name], depth + 1),
    ));
