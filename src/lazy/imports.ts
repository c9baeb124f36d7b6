// Gets the core and the features through a bundler's `import()`.
/// <reference types="vite/types/importMeta.d.ts" />
import { withFewAttempts } from '../core/attempts.js';
import { CORE } from './wanted.js';
import { watchPage } from './watch-page.js';

type Core = typeof import('../setup.js');

const FEATURES = import.meta.glob('../features/*/index.ts');

/** What is to be done with a module when it comes, by its name. */
const uses: Record<string, ((module: never) => void)[]> = {};
const modules: Record<string, unknown> = {};
/** Chromium remembers an import that has failed, by its whole address, which it names in the error. */
const failedAddresses: Record<string, string | undefined> = {};

/** Uses the core or a feature once it has come, and does not ask for it. */
export function whenThere<Module>(name: string, use: (module: Module) => void): void {
  if (modules[name]) use(modules[name] as Module);
  else uses[name] = [...(uses[name] ?? []), use];
}

function importModule(name: string, attempt: number): Promise<unknown> {
  const address = failedAddresses[name];
  if (address) return import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}#${attempt}`);
  return name === CORE ? import('../setup.js') : FEATURES[`../features/${name}/index.ts`]!();
}

const fetchFeature = withFewAttempts(async (name, attempt) => {
  try {
    modules[name] = await importModule(name, attempt);
  } catch (error) {
    failedAddresses[name] ??= /imported module: (\S+)/.exec(`${error}`)?.[1];
    return false;
  }
  for (const use of uses[name] ?? []) use(modules[name] as never);
  if (name === CORE) start(modules[name] as Core);
  return true;
});

function start({ setFeatureSource, defineElements }: Core): void {
  setFeatureSource((name) => fetchFeature(name).then(() => `the "${name}" chunk, which has failed to load`));
  defineElements();
}

/** Tells of an element that has just joined the page. There is none on a server. */
export const notice = globalThis.document && watchPage(fetchFeature);
