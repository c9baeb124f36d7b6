// The fragment that names a picture in a lightbox: `#view=<its id>`, or `#view=<the element's id>/<its number>`.

import { namesView, VIEW_PREFIX } from '../../model/fragments.js';

/** A slash in an id is escaped, so the one before the number is the only bare one. */
export const viewFragment = (pictureId: string, hostId: string, index: number): string =>
  VIEW_PREFIX + (pictureId ? encodeURIComponent(pictureId) : `${encodeURIComponent(hostId)}/${index + 1}`);

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What a fragment names in the element with this id: an index from 0, or else the id of a picture. */
export function readView(fragment: string, hostId: string): number | string | undefined {
  if (!namesView(fragment)) return undefined;
  const name = fragment.slice(VIEW_PREFIX.length);
  const [, host, number] = /^(.*)\/([1-9]\d{0,8})$/.exec(name) ?? [];
  return host !== undefined && decoded(host) === hostId ? Number(number) - 1 : decoded(name) || undefined;
}
