import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { highlight } from '../code/highlight.js';
import { type Language, WRITERS } from '../code/index.js';
import { copy } from '../copy.js';
import { JOBS } from '../jobs/index.js';
import { control, pills } from './controls.js';
import { GROUPS } from './settings.js';
import { change, jobOf, type State, valueOf, WIDTHS } from './state.js';

export interface View {
  state: State;
  warning: string;
  /** What the preview has room for. */
  room: { width: number; height: number };
  /** Of what is in the preview. */
  height: number;
  usual(name: string): string;
  update(state: State): void;
  onPreviewLoad(event: Event): void;
}

const OPEN_GROUPS = 4;
/** A preview that would have to shrink further to fit the height scrolls instead. */
const LEAST_SCALE = 0.55;
const SCREENS: [string, number | undefined][] = [
  ['Fit', undefined],
  ['Phone', 390],
  ['Tablet', 820],
  ['Desktop', 1280],
];

const capitalised = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

const settings = ({ state, usual, update }: View): TemplateResult =>
  html`<section class="settings" aria-label="Settings">
    ${Object.entries(GROUPS).map(
      ([title, group], at) =>
        html`<details ?open=${at < OPEN_GROUPS}>
          <summary>${title}</summary>
          <div>
            ${group.map((setting) => control(setting, valueOf(state, setting), usual(setting.name), (value) => update(change(state, setting, value))))}
          </div>
        </details>`,
    )}
  </section>`;

function stage({ state, room, height, warning, update, onPreviewLoad }: View): TemplateResult {
  const width = state.width ?? room.width;
  // A preview that is larger than its room is drawn smaller.
  const toFitHeight = room.height / height >= LEAST_SCALE ? room.height / height : 1;
  const size = {
    '--width': state.width && `${width}px`,
    '--scale': room.width ? Math.min(1, room.width / width, toFitHeight) : 1,
  };
  const onWidth = ({ target }: Event): void =>
    update({ ...state, width: (target as HTMLInputElement).valueAsNumber });
  return html`<section class="stage" aria-label="Preview">
    <div class="bar">
      ${pills('Screen', SCREENS, state.width, (chosen) => update({ ...state, width: chosen }))}
      <label class="width">
        <input
          type="range"
          name="width"
          aria-label="Width"
          min=${WIDTHS.least}
          max=${WIDTHS.most}
          .value=${live(`${width}`)}
          @input=${onWidth}
        />
        <span>${width} px</span>
      </label>
    </div>
    <div class="room">
      <iframe title="Your slider" src="preview.html" style=${styleMap(size)} @load=${onPreviewLoad}></iframe>
      <p class="warning" role="status">${warning}</p>
    </div>
  </section>`;
}

function result({ state, update }: View): TemplateResult {
  const languages = Object.keys(WRITERS).map((name): [string, Language] => [name, name as Language]);
  const onCopy = ({ currentTarget }: Event): Promise<void> =>
    copy(currentTarget as HTMLElement, document.querySelector('.result code')!);
  const code = unsafeHTML(highlight(WRITERS[state.language](jobOf(state))));
  return html`<section class="result" aria-label="Code">
    <div class="bar">
      ${pills('Language', languages, state.language, (language) => update({ ...state, language }))}
      <button type="button" class="primary" @click=${onCopy}>Copy</button>
    </div>
    <pre tabindex="0"><code>${code}</code></pre>
  </section>`;
}

export function page(view: View): TemplateResult {
  const { state, update } = view;
  return html`<div class="bar presets">
      ${pills(
        'Preset',
        JOBS.map((job) => [capitalised(job.id), job]),
        state.preset,
        (preset) => update({ ...state, preset, changes: {} }),
      )}
      <button type="button" @click=${() => update({ ...state, changes: {} })}>Reset</button>
    </div>
    ${stage(view)} ${settings(view)} ${result(view)}`;
}
