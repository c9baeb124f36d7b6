// The fragments of an address that name no element.

/** How a fragment begins that names an enlarged picture. */
export const VIEW_PREFIX = '#view=';

export const namesView = (fragment: string): boolean => fragment.startsWith(VIEW_PREFIX);

/** A router keeps its route there, as in `#/shop` or `#!shop`. */
export const isRoute = (fragment: string): boolean => /^#[/!]/.test(fragment);
