import { refreshSliders } from '../../core/registry.js';
import { hostOf } from '../../dom/event-path.js';

let observer: MutationObserver | undefined;

/** The nearest `lang`, across shadow roots. Sliders are drawn again when one changes. */
export function languageOf(element?: Element): string {
  // The root of a tree that is on no page may be a link, whose `host` is text.
  if (!element?.isConnected) return '';
  const root = element.getRootNode();
  (observer ??= new MutationObserver(refreshSliders)).observe(root, {
    subtree: true,
    attributeFilter: ['lang'],
  });
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf(hostOf(root));
}

export const isForeign = (language: string): boolean => !/^(en\b|$)/i.test(language);
