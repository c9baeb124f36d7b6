import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { highlight } from '../code/highlight.js';
import { type Language, WRITERS } from '../code/index.js';
import { join } from '../code/print.js';
import { copy } from '../copy.js';
import { JOBS } from '../jobs/index.js';
import { type Job, subjectOf } from '../jobs/tree.js';
import { control, pills } from './controls.js';
import { hintsFor } from './hints.js';
import { appliesTo, GROUPS } from './settings.js';
import { change, jobOf, type State, valueOf, WIDTHS } from './state.js';

export interface View {
  state: State;
  warning: string;
  /** What the preview has room for. */
  room: { width: number; height: number };
  /** Of what is in the preview. */
  height: number;
  usual(tag: string, name: string): string;
  update(state: State): void;
  /** Takes a preset as it is written. */
  startOver(preset: Job): void;
  onPreviewLoad(event: Event): void;
}

const OPEN_GROUPS = 5;
/** A preview that would have to shrink further to fit the height scrolls instead. */
const LEAST_SCALE = 0.45;
const GRAMMARS: Record<Language, string> = { HTML: 'html', React: 'tsx', Vue: 'vue', Angular: 'ts' };
const SCREENS: [string, number | undefined][] = [
  ['Fit', undefined],
  ['Phone', 390],
  ['Tablet', 820],
  ['Desktop', 1280],
];

const capitalised = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

function settings({ state, usual, update }: View): TemplateResult {
  const { tag } = subjectOf(state.preset);
  const groups = Object.entries(GROUPS).map(([title, all], at) => {
    const controls = all
      .filter((setting) => appliesTo(tag, setting))
      .map((setting) =>
        control(setting, valueOf(state, setting), usual(tag, setting.name), (value) =>
          update(change(state, setting, value)),
        ),
      );
    return html`<details ?open=${at < OPEN_GROUPS} ?hidden=${!controls.length}>
      <summary>${title}</summary>
      <div>${keyed(tag, controls)}</div>
    </details>`;
  });
  return html`<section class="settings" aria-label="Settings">${groups}</section>`;
}

function stage({ state, room, height, warning, update, onPreviewLoad }: View): TemplateResult {
  const width = state.width ?? room.width;
  // A preview that is larger than its room is drawn smaller.
  const toFitHeight = room.height / height >= LEAST_SCALE ? room.height / height : 1;
  const size = {
    '--width': state.width && `${width}px`,
    '--scale': room.width ? Math.min(1, room.width / width, toFitHeight) : 1,
  };
  const notes = join(' ', warning, ...hintsFor(jobOf(state), state.preset));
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
      <iframe
        title="Your slider"
        src="examples/blank.html"
        style=${styleMap(size)}
        @load=${onPreviewLoad}
      ></iframe>
      <p class="warning" role="status">${notes}</p>
    </div>
  </section>`;
}

function result({ state, update }: View): TemplateResult {
  const languages = Object.keys(WRITERS).map((name): [string, Language] => [name, name as Language]);
  const onCopy = ({ currentTarget }: Event): Promise<void> =>
    copy(currentTarget as HTMLElement, document.querySelector('.result code')!);
  const code = unsafeHTML(highlight(WRITERS[state.language](jobOf(state)), GRAMMARS[state.language]));
  return html`<section class="result" aria-label="Code">
    <div class="bar">
      ${pills('Language', languages, state.language, (language) => update({ ...state, language }))}
      <button type="button" class="primary" @click=${onCopy}>Copy</button>
    </div>
    <pre tabindex="0"><code>${code}</code></pre>
  </section>`;
}

export function page(view: View): TemplateResult {
  const { state, startOver } = view;
  return html`<div class="bar presets">
      ${pills(
        'Preset',
        JOBS.map((job) => [capitalised(job.id), job]),
        state.preset,
        startOver,
      )}
      <button type="button" @click=${() => startOver(state.preset)}>Reset</button>
    </div>
    <div class="bench">${stage(view)} ${settings(view)}</div>
    ${result(view)}`;
}
