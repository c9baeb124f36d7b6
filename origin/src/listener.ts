import type { RequestListener } from 'node:http';
import { toNodeHandler } from 'srvx/node';
import type { ImageOrigin } from './origin.js';
import { headerText } from './request/respond.js';

/** The command's server: the origin, a health route and, if it `logs`, a line for each request. */
export function listenerFor(origin: ImageOrigin, logs?: boolean): RequestListener {
  const handle = toNodeHandler(origin);
  return (request, response) => {
    const { method, url = '' } = request;
    const began = performance.now();
    if (logs) {
      response.on('close', () => {
        const status = response.writableFinished ? response.statusCode : 'gone';
        const time = Math.round(performance.now() - began);
        console.log(`${new Date().toISOString()} ${method} ${headerText(url)} ${status} ${time}ms`);
      });
    }
    if (!/^\/health(\?|$)/.test(url)) return void handle(request, response);
    response.writeHead(200, { 'content-type': 'text/plain', 'cache-control': 'no-store' }).end('ok\n');
  };
}
