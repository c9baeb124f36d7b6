import type { ReactNode } from 'react';
import { __, h, wp } from '../wordpress.js';
import type { Form } from './controls.js';
import { ControlsPanel } from './controls-panel.js';
import { mainControls } from './main-controls.js';
import { motionControls, navigationControls, pictureControls } from './more-controls.js';

const { PanelBody } = wp.components;

const CLOSED: [title: string, controls: (form: Form) => ReactNode[]][] = [
  [__('Slider navigation', 'image-slider'), navigationControls],
  [__('Slider motion and video', 'image-slider'), motionControls],
  [__('Slider pictures and lightbox', 'image-slider'), pictureControls],
];

/** The sidebar's panels. `first` comes before the settings, which are left out while there are none, and `sizes` after the styles. */
export function settingsPanels(form: Form | undefined, first?: ReactNode, sizes?: ReactNode): ReactNode {
  const { InspectorControls } = wp.blockEditor;
  return h(
    wp.element.Fragment,
    null,
    h(
      InspectorControls,
      null,
      h(PanelBody, { title: __('Slider', 'image-slider') }, first, form && mainControls(form)),
      form &&
        CLOSED.map(([title, controls]) =>
          h(PanelBody, { key: title, title, initialOpen: false }, controls(form)),
        ),
    ),
    form && h(InspectorControls, { group: 'styles' }, h(ControlsPanel, form), sizes),
  );
}
