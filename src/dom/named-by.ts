import { namesView } from '../model/fragments.js';

/** The `id` that a fragment, with its `#`, stands for. */
export function idIn(fragment: string): string {
  try {
    return decodeURIComponent(fragment.slice(1));
  } catch {
    return fragment.slice(1);
  }
}

/** Whether the fragment of an address names something in an element, or may be one of its pictures. */
export function isNamedBy(fragment: string, element: Element): boolean {
  if (namesView(fragment)) return element.hasAttribute('hash');
  const wanted = idIn(fragment);
  return !!wanted && [...element.querySelectorAll('[id]')].some(({ id }) => id === wanted);
}
