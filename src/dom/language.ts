/** The nearest `lang`, across shadow roots. */
export function languageOf(element?: Element): string {
  // The root of a tree that is on no page may be a link, whose `host` is text.
  if (!element?.isConnected) return '';
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host)
  );
}

export const isForeign = (language: string): boolean => !/^(en\b|$)/i.test(language);
