// "Arrows and dots", among a block's styles.
import type { ReactNode } from 'react';
import { editedStyles } from '../looks.js';
import { __, h, wp } from '../wordpress.js';
import { choice, type Form, select } from './controls.js';
import { inTicker } from './idle.js';
import { ARROW_SIDES } from './options.js';

const PRESET = 'var:preset|color|';
const COLORS = {
  'arrow-color': __('Arrows', 'image-slider'),
  'arrow-background': __('Behind the arrows', 'image-slider'),
  'dot-color': __('Dots', 'image-slider'),
};

/** WordPress's Styles have no room for a plugin's own control, so this one writes to them from here. */
function SiteSide(): ReactNode {
  const site = wp.data.useSelect(editedStyles, []);
  if (!site) return null;
  const custom = site.settings?.custom;
  const wording = {
    label: __('Place of the arrows on all sliders', 'image-slider'),
    help: __('This is saved with the styles of the site.', 'image-slider'),
  };
  return select(custom?.imageSlider?.arrowsSide ?? '', ARROW_SIDES, wording, (side) =>
    wp.data.dispatch('core').editEntityRecord('root', 'globalStyles', site.id!, {
      settings: {
        ...site.settings,
        custom: { ...custom, imageSlider: side ? { arrowsSide: side } : undefined },
      },
    }),
  );
}

/** A colour of the palette is stored by its name, so that it follows a change of the site's styles. */
export function ControlsPanel(form: Form): ReactNode {
  const palette = wp.blockEditor
    .useSettings('color.palette.custom', 'color.palette.theme', 'color.palette.default')
    .flatMap((colors) => colors ?? []);
  // "Reset all" reports each colour by itself, with no render between.
  const changes: Form['settings'] = {};
  const colorSettings = Object.entries(COLORS).map(([name, label]) => ({
    label,
    value: palette.find(({ slug }) => PRESET + slug === form.settings[name])?.color ?? form.settings[name],
    onChange(chosen?: string): void {
      const slug = palette.find(({ color }) => color === chosen)?.slug;
      changes[name] = slug ? PRESET + slug : chosen;
      form.change(changes);
    },
  }));
  const side = { label: __('Place of the arrows', 'image-slider'), idle: inTicker(form.settings) };
  return h(
    wp.blockEditor.PanelColorSettings,
    {
      title: __('Arrows and dots', 'image-slider'),
      colorSettings,
      enableAlpha: true,
      __experimentalIsRenderedInSidebar: true,
    },
    h(
      'div',
      { className: 'image-slider-sides' },
      choice(form, 'arrows-side', ARROW_SIDES, side),
      h(SiteSide),
    ),
  );
}
