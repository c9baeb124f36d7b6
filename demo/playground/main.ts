import { render } from 'lit';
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
  usual: (name) => preview?.usual(name) ?? '',
  update(state: State): void {
    draw({ state });
    preview?.show(jobOf(state));
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(() => history.replaceState(null, '', toQuery(state)), ADDRESS_DELAY_MS);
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

draw();
const room = document.querySelector('.room')!;
new ResizeObserver(() => draw({ room: { width: room.clientWidth, height: room.clientHeight } })).observe(
  room,
);
