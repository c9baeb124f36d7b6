// Features offer their elements here, and an entry point says when the page gets them.

type Offer = [tag: string, element: CustomElementConstructor, runsInOldBrowsers?: boolean];

const offers: Offer[] = [];
let accepts: ((offer: Offer) => unknown) | undefined;

function define(offer: Offer): void {
  const [tag, element] = offer;
  if (accepts?.(offer) && !customElements.get(tag)) customElements.define(tag, element);
}

export function offerElement(...offer: Offer): void {
  offers.push(offer);
  define(offer);
}

/** Defines the elements that have been offered, and from now on each as it comes. */
export function defineOffered(isOldBrowser: boolean): void {
  accepts = ([, , runsInOldBrowsers]) => runsInOldBrowsers || !isOldBrowser;
  offers.forEach(define);
}
