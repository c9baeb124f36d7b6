/** A feature that has failed is asked for again when it is next needed, up to this many times in all. */
const MAX_ATTEMPTS = 5;

/** Gets a feature's code, and says whether it has come. */
export type FetchFeature = (name: string) => Promise<boolean>;

/** Fetches a feature only once if that succeeds, and in the end gives up. `attempt` counts from 1. */
export function withFewAttempts(fetch: (name: string, attempt: number) => Promise<boolean>): FetchFeature {
  const counts: Record<string, number> = {};
  const outcomes: Record<string, Promise<boolean>> = {};
  return async (name) => {
    if (outcomes[name]) return outcomes[name];
    counts[name] = (counts[name] ?? 0) + 1;
    outcomes[name] = fetch(name, counts[name]);
    const hasCome = await outcomes[name];
    if (!hasCome && counts[name] < MAX_ATTEMPTS) delete outcomes[name];
    return hasCome;
  };
}
