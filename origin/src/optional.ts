import { createRequire } from 'node:module';

/** The path of a file in an optional package, or `undefined` if the package is not installed. */
export function findOptional(file: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(file);
  } catch {
    return undefined;
  }
}
