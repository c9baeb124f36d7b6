import { statSync } from 'node:fs';
import * as z from 'zod';

export const invalidOption = (name: string, problem: string): TypeError =>
  new TypeError(`Invalid image origin option "${name}": ${problem}`);

const shown = (value: unknown): string =>
  typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);

/** The message for a check that fails. */
export const expecting = (what: string): { error(issue: { input?: unknown }): string } => ({
  error: ({ input }) => `expected ${what}, not ${shown(input)}`,
});

/** Its message quotes nothing, as the value may be a secret. */
export const someText = z.string('expected some text');

export const anyPath = z.string('expected the path of a folder').min(1, { abort: true });

export const folderPath = anyPath.refine((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory(), {
  error: ({ input }) => `${input} is not a folder`,
});

/** A misspelt `secret` or limit would otherwise leave a server open without a word. */
const unknownKey: z.core.$ZodErrorMap = ({ code, inst }) =>
  code === 'unrecognized_keys'
    ? `no such option; known: ${Object.keys((inst as z.ZodObject).shape).join(', ')}`
    : undefined;

/** @throws For the first option that cannot be used, by its name. */
export function parseOptions<Settings>(schema: z.ZodType<Settings>, options: unknown): Settings {
  const { data, error } = schema.safeParse(options ?? {}, { error: unknownKey });
  if (!error) return data;
  const issue = error.issues[0]!;
  const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  throw invalidOption(path.filter((key) => typeof key === 'string').join('.') || 'root', issue.message);
}
