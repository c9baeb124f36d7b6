import { reasonOf } from './log.js';

/** A refusal that the client may read. Its message must never hold a path of the server. */
export class OriginError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export const badRequest = (message: string): OriginError => new OriginError(400, message);

export const unsupported = (what: string): OriginError =>
  badRequest(`${what} is not available on this origin, only on Cloudinary`);

export const notFound = (id: string): OriginError => new OriginError(404, `Resource not found - ${id}`);

/** libvips is only ever given bytes, so what it says names no file. */
export function undecodable(id: string, cause: unknown): OriginError {
  return new OriginError(
    422,
    `Cannot process ${id}, which may be corrupt or not an image: ${reasonOf(cause)}`,
  );
}
