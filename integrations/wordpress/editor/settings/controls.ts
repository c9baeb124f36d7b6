// The kinds of control in the sidebar. None can hold a value that the slider would refuse.
import type { ReactNode } from 'react';
import { h, wp } from '../wordpress.js';
import { byDevice, perWidth, type Settings, textOf } from './stored.js';

const { CheckboxControl, SelectControl, TextControl, ToggleControl } = wp.components;

export interface Form {
  settings: Settings;
  /** What the kind of block has in place of the slider's defaults. */
  defaults?: Settings;
  /** Stores some settings, and keeps the others. */
  change(changes: Settings): void;
}

export interface Wording {
  label: string;
  help?: string;
  /** Why the control has no effect at present, if that is so. */
  idle?: string | false;
  /** For one in a group, which gives the reason. */
  isDisabled?: boolean;
}

/** Labels by value. The first is the default. */
type Options = Record<string, string>;

export const common = ({ label, help, idle, isDisabled }: Wording): Record<string, unknown> => ({
  __nextHasNoMarginBottom: true,
  key: label,
  label,
  help: idle || help,
  disabled: !!idle || isDisabled,
});

export const toggle = ({ settings, change }: Form, name: string, wording: Wording): ReactNode =>
  h(ToggleControl, {
    ...common(wording),
    checked: !!settings[name],
    onChange: (on: boolean) => change({ [name]: on || undefined }),
  });

/** A stored value that is not among the options is offered too, so that the control tells the truth. */
export const select = (
  value: string,
  options: Options,
  wording: Wording,
  onChange: (value: string) => void,
): ReactNode =>
  h(SelectControl, {
    ...common(wording),
    __next40pxDefaultSize: true,
    value,
    options: Object.entries(value in options ? options : { ...options, [value]: value }).map(
      ([value, label]) => ({ value, label }),
    ),
    onChange,
  });

export function choice(
  { settings, change }: Form,
  name: string,
  options: Options,
  wording: Wording,
): ReactNode {
  const first = Object.keys(options)[0]!;
  return select(textOf(settings[name]) || first, options, wording, (value) =>
    change({ [name]: value === first ? undefined : value }),
  );
}

/** One half of a setting that may differ on phones. Phones follow the larger screens until they are given their own. */
export function choiceOn(
  screens: 'phone' | 'larger',
  { settings, change }: Form,
  name: string,
  options: Options,
  wording: Wording,
): ReactNode {
  const first = Object.keys(options)[0]!;
  const now = byDevice(textOf(settings[name]), first);
  return select(screens === 'phone' ? now.phone : now.desktop, options, wording, (value) => {
    const phone = screens === 'phone' || now.phone === now.desktop ? value : now.phone;
    const larger = screens === 'larger' && { tablet: value, desktop: value };
    change({ [name]: perWidth({ ...now, ...larger, phone }, first) });
  });
}

interface Range {
  min: number;
  max: number;
  step: number;
}

interface NumberProps {
  value: number;
  range: Range;
  wording: Wording;
  onChange(value: number): void;
}

/** Shows what is being typed, stores the nearest number in its range, and shows that once focus has left. */
function NumberField({ value, range, wording, onChange }: NumberProps): ReactNode {
  const [draft, setDraft] = wp.element.useState<string>();
  const { min, max, step } = range;
  return h(TextControl, {
    ...common(wording),
    ...range,
    __next40pxDefaultSize: true,
    type: 'number',
    value: draft ?? value,
    onBlur: () => setDraft(undefined),
    onChange(typed: string): void {
      setDraft(typed);
      if (typed) onChange(Math.min(Math.max(Math.round(Number(typed) / step) * step, min), max));
    },
  });
}

export const number = (
  value: number,
  range: Range,
  wording: Wording,
  onChange: NumberProps['onChange'],
): ReactNode => h(NumberField, { key: wording.label, value, range, wording, onChange });

/** A setting that lists any of some words, or `none`. */
export function someOf(
  { settings, change }: Form,
  name: string,
  options: Options,
  otherwise: string,
  wording: Wording,
): ReactNode {
  const chosen = (textOf(settings[name]) || otherwise).split(/[\s,]+/);
  const boxes = Object.entries(options).map(([word, label]) =>
    h(CheckboxControl, {
      ...common({ label, isDisabled: !!wording.idle }),
      checked: chosen.includes(word),
      onChange(on: boolean): void {
        const words = Object.keys(options).filter((each) => (each === word ? on : chosen.includes(each)));
        const text = words.join(' ') || 'none';
        change({ [name]: text === otherwise ? undefined : text });
      },
    }),
  );
  return group(wording, h('div', { className: 'image-slider-boxes' }, boxes));
}

/** Some controls under one name. */
export const group = ({ label, help, idle }: Wording, controls: ReactNode): ReactNode =>
  h(
    wp.components.BaseControl,
    { __nextHasNoMarginBottom: true, key: label, help: idle || help },
    h(
      'fieldset',
      { className: 'image-slider-group' },
      h(wp.components.BaseControl.VisualLabel, { as: 'legend' }, label),
      controls,
    ),
  );
