// What the server has told the editor.
import type { Settings } from './settings/stored.js';
import type { SiteStyles } from './wordpress.js';

/** A block that lists posts or products. */
export interface ListKind {
  /** The block in it that prints the list. */
  template: string;
  /** The classes of that list, and of each item. */
  list: string;
  item: string;
  defaults?: Settings;
}

interface Facts {
  lists: Record<string, ListKind>;
  /** Each setting's custom property, and `color` or the unit that stands for a percentage. */
  looks: Record<string, [property: string, kind: string]>;
  themeStyles: SiteStyles;
  /** The theme's with the site's changes, as they were saved. */
  siteStyles: SiteStyles;
  /** Whether this user may change them. */
  editsSite: boolean;
}

export const FACTS = (globalThis as unknown as { imageSliderFacts: Facts }).imageSliderFacts;

export const NAME = 'image-slider/slider';
export const GALLERY = 'core/gallery';
/** The blocks that have "Show as a slider". */
export const SWITCHED = [GALLERY, ...Object.keys(FACTS.lists)];
