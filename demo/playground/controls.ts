import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Setting } from './settings.js';

const valueIn = ({ target }: Event): string => (target as HTMLInputElement).value;

/** One of a few, as a row of pills. */
export const pills = <Value>(
  legend: string,
  options: [label: string, value: Value][],
  current: Value,
  choose: (value: Value) => void,
): TemplateResult =>
  html`<fieldset class="choices">
    <legend class="unseen">${legend}</legend>
    ${options.map(
      ([label, value]) =>
        html`<label
          ><input
            type="radio"
            name=${legend}
            value=${label}
            .checked=${live(value === current)}
            @change=${() => choose(value)}
          />${label}</label
        >`,
    )}
  </fieldset>`;

/** `usual` is the default, which an empty field shows in grey. */
export function control(
  setting: Setting,
  value: string,
  usual: string,
  set: (value: string) => void,
): TemplateResult {
  const { name } = setting;
  const label = name.replace('--slider-', '');
  const onInput = (event: Event): void => set(valueIn(event));
  switch (setting.kind) {
    case 'flag':
      return html`<label class="flag"
        ><input
          type="checkbox"
          name=${name}
          .checked=${live(!!value)}
          @change=${() => set(value ? '' : 'on')}
        />${label}</label
      >`;
    case 'choice':
      return html`<label
        >${label}
        <select name=${name} @input=${onInput}>
          ${setting.values.map((each, at) => html`<option .selected=${live(value ? each === value : !at)}>${each}</option>`)}
        </select></label
      >`;
    case 'range': {
      const shown = value || setting.usual + setting.unit;
      return html`<label
        >${label} <span aria-hidden="true">${shown}</span>
        <input
          type="range"
          name=${name}
          max=${setting.max}
          step=${setting.step}
          .value=${live(`${parseInt(shown)}`)}
          @input=${onInput}
      /></label>`;
    }
    case 'text':
      return html`<label
        >${label}
        <input
          type="text"
          name=${name}
          list=${setting.values.length ? `for-${name}` : nothing}
          placeholder=${usual}
          spellcheck="false"
          autocapitalize="off"
          .value=${live(value)}
          @input=${onInput}
        />
        <datalist id="for-${name}">
          ${setting.values.map((each) => html`<option value=${each}></option>`)}
        </datalist></label
      >`;
  }
}
