import { type Language, WRITERS } from '../code/index.js';
import { JOBS } from '../jobs/index.js';
import type { Attributes, Job } from '../jobs/tree.js';
import { type Setting, SETTINGS } from './settings.js';

export const WIDTHS = { least: 320, most: 1600 };

export interface State {
  preset: Job;
  /** Where the settings differ from the preset's. A flag is `on`, and empty text takes a setting away. */
  changes: Attributes;
  /** Of the preview. With none, it fits the room that there is. */
  width?: number;
  language: Language;
}

function presetValue({ slider, theme }: Job, { name, kind }: Setting): string {
  const value = slider.attributes[name] ?? theme[name];
  return kind === 'flag' && value !== undefined ? 'on' : (value ?? '');
}

export const valueOf = ({ preset, changes }: State, setting: Setting): string =>
  changes[setting.name] ?? presetValue(preset, setting);

/** Empty for a default, and for what the setting's control could not hold. */
function clean(setting: Setting, value: string): string {
  if (setting.kind === 'flag') return value && 'on';
  if (setting.kind === 'choice') return setting.values.indexOf(value) > 0 ? value : '';
  if (setting.kind === 'range')
    return parseInt(value) >= 0 && parseInt(value) !== setting.usual ? parseInt(value) + setting.unit : '';
  // A semicolon or a brace would end the declaration, and begin another.
  return value.replace(setting.name.startsWith('--') ? /[;{}\r\n]/g : /[\r\n]/g, '');
}

export function change(state: State, setting: Setting, value: string): State {
  const changes = { ...state.changes, [setting.name]: clean(setting, value) };
  if (changes[setting.name] === presetValue(state.preset, setting)) delete changes[setting.name];
  return { ...state, changes };
}

/** The preset with the changes made. */
export function jobOf({ preset, changes }: State): Job {
  const [attributes, theme] = [{ ...preset.slider.attributes }, { ...preset.theme }];
  for (const { name, kind } of SETTINGS) {
    const value = changes[name]?.trim();
    const store = name.startsWith('--') ? theme : attributes;
    if (value) store[name] = kind === 'flag' ? '' : value;
    else if (value === '') delete store[name];
  }
  return { ...preset, theme, slider: { ...preset.slider, attributes } };
}

export function fromQuery(query: string): State {
  const params = new URLSearchParams(query);
  const width = Math.round(Number(params.get('width')));
  let state: State = {
    preset: JOBS.find(({ id }) => id === params.get('preset')) ?? JOBS[0]!,
    changes: {},
    width: width >= WIDTHS.least && width <= WIDTHS.most ? width : undefined,
    language: (Object.keys(WRITERS) as Language[]).find((name) => name === params.get('code')) ?? 'HTML',
  };
  for (const setting of SETTINGS) {
    const value = params.get(setting.name);
    if (value !== null) state = change(state, setting, value);
  }
  return state;
}

export const toQuery = ({ preset, changes, width, language }: State): string =>
  `?${new URLSearchParams({
    preset: preset.id,
    ...changes,
    ...(width && { width: `${width}` }),
    ...(language !== 'HTML' && { code: language }),
  })}`;
