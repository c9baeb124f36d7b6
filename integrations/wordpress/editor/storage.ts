// A Gallery or a list keeps its settings in `metadata`, which WordPress preserves while the plugin is inactive.
import { SWITCHED } from './facts.js';
import type { Settings } from './settings/stored.js';
import { type Attributes, wp } from './wordpress.js';

/** The settings of a block whose switch is on. With the switch off they stay, for when it is on again. */
export function switchedSettings(attributes: Attributes | null): Settings | undefined {
  const settings = attributes?.metadata?.imageSlider;
  return settings?.off ? undefined : settings;
}

export const storing = ({ metadata }: Attributes, imageSlider: Settings): Attributes => ({
  metadata: { ...metadata, imageSlider },
});

// Until version 0.4.0 they were an attribute of their own.
wp.hooks.addFilter(
  'blocks.getBlockAttributes',
  'image-slider',
  (read: Attributes, type: { name: string }, _: unknown, stored?: Attributes): Attributes =>
    SWITCHED.includes(type.name) && stored?.imageSlider && !read.metadata?.imageSlider
      ? { ...read, ...storing(read, { ...stored.imageSlider }) }
      : read,
);
