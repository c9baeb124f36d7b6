// The sizes that a Gallery or a list has no controls of its own for. The Image slider block has WordPress's.
import type { ReactNode } from 'react';
import { __, h, wp } from '../wordpress.js';
import type { Form } from './controls.js';

const UNITS = ['px', 'em', 'rem', 'vw', 'vh'].map((unit) => ({ value: unit, label: unit }));

export function sizePanel({ settings, change }: Form, isList: boolean): ReactNode {
  const length = (name: string, label: string): ReactNode =>
    h(wp.components.__experimentalUnitControl, {
      __next40pxDefaultSize: true,
      label,
      min: 0,
      units: UNITS,
      value: settings[name] ?? '',
      onChange: (value?: string) => change({ [name]: value || undefined }),
    });
  const gap = h(wp.blockEditor.__experimentalSpacingSizesControl, {
    label: __('Gap', 'image-slider'),
    sides: ['top'],
    showSideInLabel: false,
    values: { top: settings.gap },
    onChange: ({ top }: { top?: string }) => change({ gap: top }),
  });
  return h(
    wp.components.PanelBody,
    { title: __('Size of slides', 'image-slider') },
    h(
      'div',
      { className: 'image-slider-boxes' },
      isList && gap,
      isList && length('radius', __('Corners', 'image-slider')),
      length('height', __('Height', 'image-slider')),
    ),
  );
}
