// A slider's colours and sizes, from its settings, its block's styles and the site's. The page has `looks.php` for this.
import { FACTS, NAME } from './facts.js';
import type { Settings } from './settings/stored.js';
import { type EditorStore, type Select, type SiteStyles, type Style, wp } from './wordpress.js';

const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

/** Those that have a value, so that they cover no others. */
export const given = (settings: Settings = {}): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => (value ?? '') !== ''));

export function gapIn(style?: Style): Settings {
  const gap = style?.spacing?.blockGap;
  return given({ gap: typeof gap === 'object' ? gap?.left : gap });
}

export function sizesIn(style?: Style): Settings {
  const corners = style?.border?.radius ?? undefined;
  const radius =
    typeof corners === 'object' ? CORNERS.map((name) => corners[name] || '0').join(' ') : corners;
  return given({ ...gapIn(style), radius });
}

/** Arrows are buttons, and dots are links to slides. */
export const looksIn = (style?: Style): Settings =>
  given({
    ...sizesIn(style),
    'arrow-color': style?.elements?.button?.color?.text,
    'arrow-background': style?.elements?.button?.color?.background,
    'dot-color': style?.elements?.link?.color?.text,
    height: style?.dimensions?.minHeight,
  });

const looksOfSite = ({ styles, settings }: SiteStyles): Settings =>
  given({ ...looksIn(styles?.blocks?.[NAME]), 'arrows-side': settings?.custom?.imageSlider?.arrowsSide });

/** The site's styles with the changes that are not yet saved, if this user can make any. */
export function editedStyles(select: Select): SiteStyles | undefined {
  const id = FACTS.editsSite && select('core').__experimentalGetCurrentGlobalStylesId();
  const record = id && select('core').getEditedEntityRecord('root', 'globalStyles', id);
  return record && record.id ? record : undefined;
}

/** Fills in what a slider leaves to the site. */
export function useSiteLooks(own: Settings): Settings {
  const edited = wp.data.useSelect(editedStyles, []);
  const { radius, height, ...site } = edited
    ? { ...looksOfSite(FACTS.themeStyles), ...looksOfSite(edited) }
    : looksOfSite(FACTS.siteStyles);
  return given({
    ...site,
    ...(own['arrow-background'] && { 'arrow-color': undefined }),
    'site-radius': radius,
    'site-height': own.height || own.ratio ? undefined : height,
    ...given(own),
  });
}

/** As WordPress writes a slug into the name of a custom property. */
const kebab = (slug: string): string =>
  slug.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[a-zA-Z])|_/g, '-').toLowerCase();

export function cssValue(stored: unknown, kind: string): string {
  const value = `${stored}`
    .trim()
    .replace(
      /var:preset\|([\w-]+)\|([\w-]+)/g,
      (_, type, slug) => `var(--wp--preset--${type}--${kebab(slug)})`,
    );
  if (kind === 'color')
    return value.replace(/^[a-z][\w-]*$/i, `var(--wp--preset--color--${kebab(value)},$&)`);
  return value.replace(/^[\d.]+$/, '$&px').replace(/^([\d.]+)%$/, `$1${kind}`);
}

export const propertiesFor = (settings: Settings): Record<string, string> =>
  Object.fromEntries(
    Object.entries(FACTS.looks).flatMap(([name, [property, kind]]) =>
      name in settings ? [[property, cssValue(settings[name], kind)]] : [],
    ),
  );

/** The background on which a block lies, unless a colour for text goes with it. */
export function groundOf(store: EditorStore, block: string): string | undefined {
  for (const each of [block, ...store.getBlockParents(block, true)]) {
    const { backgroundColor, textColor, style } = store.getBlockAttributes(each) ?? {};
    if (textColor || style?.color?.text || store.getBlockName(each) === 'core/cover') break;
    const ground = backgroundColor ?? style?.color?.background;
    if (ground) return cssValue(ground, 'color');
  }
  return undefined;
}
