/** The words that some content gives a screen reader. */
function wordsIn(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent!;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  // An SVG's title is never displayed, and names it all the same.
  if (element.localName === 'title') return element.textContent;
  const { display } = getComputedStyle(element);
  if (display === 'none' || element.matches('[aria-hidden=true],style,desc')) return '';
  const words = element.getAttribute('aria-label') ?? element.getAttribute('alt') ?? wordsWithin(element);
  return display === 'inline' && element.localName !== 'br' ? words : ` ${words} `;
}

function wordsWithin(element: Element): string {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true });
  return [...(assigned ?? element.childNodes)].map(wordsIn).join('');
}

/** The name that the page has given a button. A symbol alone, such as an arrow, is no name. */
export function ownNameOf(button: Element): string | undefined {
  const root = button.getRootNode() as Partial<Document>;
  const labels = (button.getAttribute('aria-labelledby') ?? '')
    .split(/\s+/)
    .map((id) => (id && root.getElementById?.(id)?.textContent) ?? '');
  return [
    labels.join(' '),
    button.getAttribute('aria-label'),
    wordsWithin(button),
    button.getAttribute('title'),
  ]
    .find((words) => /[\p{L}\p{N}]/u.test(words ?? ''))
    ?.replace(/\s+/g, ' ')
    .trim();
}
