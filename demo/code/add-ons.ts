import type { Job, Markup } from '../jobs/tree.js';

const hasScrollbar = ({ children }: Markup): boolean =>
  children.some((child) => typeof child !== 'string' && child.attributes.shape === 'scrollbar');

/** The add-ons that a bundler must be told of. */
export function addOnsOf({ slider, properties }: Job): string[] {
  const { effect = '', snap = 'page', lang = 'en' } = slider.attributes;
  const has = (...names: string[]): boolean => names.some((name) => name in slider.attributes);
  const needs = {
    data: properties || has('slide-count'),
    effects: ['coverflow', 'flip', 'cube'].includes(effect),
    lightbox: has('lightbox', 'zoomable'),
    locales: !/^en\b/i.test(lang),
    nested: has('slide-selector'),
    rows: has('rows'),
    scroll: has('ticker', 'wheel') || snap !== 'page' || hasScrollbar(slider),
    sync: has('sync', 'hash'),
  };
  return Object.entries(needs).flatMap(([name, isNeeded]) => (isNeeded ? [name] : []));
}

export const importsOf = (job: Job): string =>
  [...addOnsOf(job), 'style.css'].map((entry) => `import 'image-slider-element/${entry}';`).join('\n');

/** `items` and `renderItem`, as typed constants. */
export const constantsOf = ({ properties }: Job): string | undefined =>
  properties &&
  `const items = ${properties.items};\nconst renderItem: RenderItem<number> = ${properties.renderItem};`;

export const typeImportOf = ({ properties }: Job): string | undefined =>
  properties && "import type { RenderItem } from 'image-slider-element';";
