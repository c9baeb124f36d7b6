import { append } from '../groups.js';
import { keyOf, type Entry } from './listing.js';
import type { Shown } from './same-picture.js';

const timeOf = ({ original }: Shown): number => original?.takenAt ?? Number.MAX_SAFE_INTEGER;

/**
 * Sorts by when each photo was taken. Those with no date, or the same one, stay in the order of their names.
 * @param listed The gallery before this run. A site holds no date, so a photo that cannot be read today stays behind the
 * one that it followed there.
 */
export function byDate(shown: Shown[], listed: Entry[]): Shown[] {
  const read = shown.filter(({ original }) => original).sort((a, b) => timeOf(a) - timeOf(b));
  const readByKey = new Map(read.map((each) => [keyOf(each), each]));
  const held = new Map<string, Shown[]>();
  for (const each of shown) if (!each.original) append(held, keyOf(each), each);

  const followers = new Map<Shown | undefined, Shown[]>();
  let leader: Shown | undefined;
  for (const key of listed.map(keyOf)) {
    const follower = held.get(key)?.shift();
    if (follower) append(followers, leader, follower);
    else leader = readByKey.get(key) ?? leader;
  }
  return [undefined, ...read].flatMap((each) => [...(each ? [each] : []), ...(followers.get(each) ?? [])]);
}
