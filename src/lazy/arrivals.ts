/**
 * Tells of each element with one of `tags` that is on the page or joins it, also in the open shadow roots of other
 * elements. Its work is in proportion to the change.
 */
export function watchArrivals(tags: string[], onArrival: (element: Element) => void): void {
  const observer = new MutationObserver((records) => {
    // The parser reports every element, so each would be visited once for each of its ancestors.
    const seen = new Set<Node>();
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!(node instanceof Element) || seen.has(node)) continue;
      for (const element of [node, ...node.querySelectorAll('*')]) {
        seen.add(element);
        visit(element);
      }
    }
  });

  function enter(root: Document | ShadowRoot | null): void {
    if (!root) return;
    observer.observe(root, { childList: true, subtree: true });
    root.querySelectorAll('*').forEach(visit);
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (tags.includes(tag)) return onArrival(element);
    if (element.shadowRoot || !tag.includes('-') || element.matches(':defined'))
      return enter(element.shadowRoot);
    // It may get a shadow root with its definition. A tag that is never defined must not keep its elements alive.
    const weak = new WeakRef(element);
    customElements.whenDefined(tag).then(() => enter(weak.deref()?.shadowRoot ?? null));
  }

  enter(document);
}
