import type { ReactNode } from 'react';
import { __, h, wp } from './wordpress.js';

/** As stored. One that is missing has the slider's default, and `ratio` has `3/2`. */
export type Settings = Record<string, string | boolean | undefined>;

const { PanelBody, SelectControl, TextControl, ToggleControl } = wp.components;

const TEXTS = {
  label: [__('Name'), __('What a screen reader calls it.')],
  columns: [__('Slides in view'), __('A number, or one for each width: 1 md:2 lg:3')],
};

/** The first of each is its default. */
const CHOICES: Record<string, [label: string, options: Record<string, string>]> = {
  ratio: [
    __('Shape of pictures'),
    { '3/2': '3:2', '16/9': '16:9', '4/3': '4:3', '1/1': __('Square'), '3/4': '3:4', auto: __('Their own') },
  ],
  effect: [
    __('Effect'),
    {
      slide: __('Slide'),
      fade: __('Fade'),
      zoom: __('Zoom'),
      cards: __('Cards'),
      coverflow: __('Cover flow'),
      cube: __('Cube'),
    },
  ],
  pagination: [
    __('Pagination'),
    {
      dots: __('Dots'),
      numbers: __('Numbers'),
      fraction: __('Fraction'),
      thumbnails: __('Thumbnails'),
      none: __('None'),
    },
  ],
  arrows: [__('Arrows'), { always: __('Always'), hover: __('On hover'), none: __('None') }],
};

const FLAGS = { wrap: __('Loop'), lightbox: __('Enlarge on click'), autoplay: __('Play by itself') };
const LOOK = { __nextHasNoMarginBottom: true, __next40pxDefaultSize: true };

/** The sidebar's panel. `first` comes before the settings, which are left out while there are none. */
export function settingsPanel(
  settings: Settings | undefined,
  save: (settings: Settings) => void,
  first?: ReactNode,
): ReactNode {
  const control = (name: string, label: string): Record<string, unknown> => ({
    ...LOOK,
    key: name,
    label,
    onChange: (value: string | boolean) => save({ ...settings, [name]: value || undefined }),
  });
  const text = ([name, [label, help]]: [string, string[]]): ReactNode =>
    h(TextControl, { ...control(name, label!), help, value: settings![name] ?? '' });
  const controls = settings && [
    ...Object.entries(TEXTS).map(text),
    ...Object.entries(CHOICES).map(([name, [label, options]]) =>
      h(SelectControl, {
        ...control(name, label),
        value: settings[name] ?? Object.keys(options)[0],
        options: Object.entries(options).map(([value, label]) => ({ value, label })),
      }),
    ),
    ...Object.entries(FLAGS).map(([name, label]) =>
      h(ToggleControl, { ...control(name, label), checked: !!settings[name] }),
    ),
    settings.autoplay &&
      text(['interval', [__('Time for each slide'), __('Such as 5s. It does not play in the editor.')]]),
  ];
  return h(wp.blockEditor.InspectorControls, null, h(PanelBody, { title: __('Slider') }, first, controls));
}
