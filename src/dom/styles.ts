import type { CSSResult } from 'lit';

const sheets = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/**
 * Styles a shadow root without a `<style>`, which a strict Content-Security-Policy refuses.
 * A sheet belongs to one document, so an element that is adopted into another needs this again.
 */
export function adoptStyles(root: ShadowRoot, styles: readonly CSSResult[]): void {
  const { ownerDocument } = root;
  const window = ownerDocument.defaultView;
  if (!window) return;
  const made = sheets.get(ownerDocument) ?? new Map<CSSResult, CSSStyleSheet>();
  sheets.set(ownerDocument, made);
  root.adoptedStyleSheets = styles.map((style) => {
    let sheet = made.get(style);
    if (!sheet) {
      made.set(style, (sheet = new window.CSSStyleSheet()));
      sheet.replaceSync(style.cssText);
    }
    return sheet;
  });
}
