/** The origins that may read the pictures by script. */
export type Cors = '*' | readonly string[];

const DAY_SECONDS = 24 * 60 * 60;

function allowedOrigin(request: Request, cors: Cors): string | undefined {
  return cors === '*' ? cors : cors.find((origin) => origin === request.headers.get('origin'));
}

/** The answer to a browser that asks whether a script may send headers of its own, such as `If-None-Match`. */
export function preflightResponse(request: Request, cors: Cors): Response | undefined {
  const { method, headers } = request;
  if (method !== 'OPTIONS' || !headers.has('access-control-request-method')) return undefined;
  if (!allowedOrigin(request, cors)) return undefined;
  return new Response(null, {
    status: 204,
    headers: {
      'access-control-allow-methods': 'GET, HEAD',
      'access-control-allow-headers': '*',
      'access-control-max-age': String(DAY_SECONDS),
    },
  });
}

export function withCors(request: Request, response: Response, cors: Cors): Response {
  // Also with no `Origin`, or a cache would give a script the answer that an `<img>` got.
  if (cors !== '*' && cors.length) response.headers.append('vary', 'Origin');
  const origin = allowedOrigin(request, cors);
  if (!origin) return response;
  response.headers.set('access-control-allow-origin', origin);
  response.headers.set('access-control-expose-headers', 'content-disposition, etag, x-cld-error');
  return response;
}
