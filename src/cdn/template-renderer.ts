// The default script has no Lit to render a page's own templates with, so the first of them fetches it.
import type { render } from 'lit';
import { awaitsAddOn } from '../core/add-ons.js';

/** Set by `image-slider.lit.js`. */
const LIT = Symbol.for('image-slider.lit');

export function templateRenderer(host: Element): typeof render | undefined {
  const load = (globalThis as { [LIT]?: () => typeof render })[LIT];
  if (!load) awaitsAddOn('lit', host, 'a template from renderItem');
  return load?.();
}
