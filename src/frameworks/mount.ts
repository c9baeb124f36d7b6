/** Told of each element that a framework has put on the page. */
export const onMount = new Set<(element: Element) => void>();
