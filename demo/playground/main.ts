import { render } from 'lit';
import type { Job } from '../jobs/tree.js';
import { Preview } from './preview.js';
import { fromQuery, jobOf, type State, toQuery } from './state.js';
import { page, type View } from './view.js';

/** Safari refuses a page that writes its address many times a second, as a dragged range would. */
const ADDRESS_DELAY_MS = 300;

let preview: Preview | undefined;
let addressTimer: number | undefined;

const view: View = {
  state: fromQuery(location.search),
  warning: '',
  room: { width: 0, height: 0 },
  height: 0,
  usual: (tag, name) => preview?.usual(tag, name) ?? '',
  update(state: State): void {
    show(state);
    addressTimer = window.setTimeout(writeAddress, ADDRESS_DELAY_MS);
  },
  startOver(preset: Job): void {
    // The settings that are given up keep their entry in the history, so that Back returns to them.
    writeAddress();
    show({ ...view.state, preset, changes: {} });
    if (toQuery(view.state) !== location.search) history.pushState(null, '', toQuery(view.state));
  },
  onPreviewLoad({ target }: Event): void {
    preview = new Preview(target as HTMLIFrameElement, draw);
    preview.show(jobOf(view.state));
    draw();
  },
};

function draw(news: Partial<View> = {}): void {
  render(page(Object.assign(view, news)), document.querySelector('main')!);
}

function show(state: State): void {
  clearTimeout(addressTimer);
  draw({ state });
  preview?.show(jobOf(state));
}

function writeAddress(): void {
  history.replaceState(null, '', toQuery(view.state));
}

/** On a narrow screen the presets are a row that scrolls. `scrollIntoView` would scroll the page too. */
function revealPreset(): void {
  const row = document.querySelector('.presets .choices')!;
  const [box, chosen] = [row, row.querySelector('label:has(:checked)')!].map((each) =>
    each.getBoundingClientRect(),
  );
  row.scrollLeft += chosen!.left - box!.left - (box!.width - chosen!.width) / 2;
}

addEventListener('popstate', () => {
  show(fromQuery(location.search));
  revealPreset();
});
draw();
revealPreset();
const room = document.querySelector('.room')!;
new ResizeObserver(() => draw({ room: { width: room.clientWidth, height: room.clientHeight } })).observe(
  room,
);
