/** How a fragment begins that names a picture in a lightbox. */
export const VIEW_PREFIX = '#view=';

export const namesView = (fragment: string): boolean => fragment.startsWith(VIEW_PREFIX);
