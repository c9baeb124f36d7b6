const EDGES = { width: ['left', 'right'], height: ['top', 'bottom'] };

/** As laid out, in px. A rectangle would follow transforms, and `offsetWidth` is rounded. */
export function lengthOf(element: Element, side: 'width' | 'height'): number {
  if (!element.getClientRects().length) return 0;
  const style = getComputedStyle(element);
  const around = style.boxSizing === 'border-box' ? [] : EDGES[side];
  return [side, ...around.flatMap((edge) => [`padding-${edge}`, `border-${edge}-width`])].reduce(
    (sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0),
    0,
  );
}
