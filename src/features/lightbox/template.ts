// What is in the lightbox's dialog: the bar with its tools, the inner slider, the caption and the tools' panels.
import { html, nothing, type TemplateResult } from 'lit';
import { requestFeature } from '../../core/loader.js';
import { labelFor } from '../../dom/wording.js';
import { download } from './download.js';
import type { Gallery, LightboxHost } from './gallery.js';
import type { InnerSlider } from './inner-slider.js';
import { canShare, share } from './share.js';
import type { ToolName } from './tool-names.js';
import { zoomButtons } from './zoom-controls.js';

export interface DialogView {
  readonly gallery: Gallery;
  readonly inner: InnerSlider;
  /** Holds all the rest, since a dialog itself may not fill the screen. */
  readonly room: HTMLElement;
  readonly shade: HTMLElement;
  readonly caption: HTMLElement;
  close(): void;
  /** The fragment that opens the current picture, or none without `hash`. */
  fragment(): string;
}

interface ButtonState {
  disabled?: boolean;
  pressed?: boolean;
  playing?: boolean;
}

export const isFullScreen = (room: Element): boolean =>
  (room.getRootNode() as ShadowRoot).fullscreenElement === room;

const button = (name: string, label: string, act: () => unknown, state: ButtonState = {}): TemplateResult =>
  html`<button
    type="button"
    class=${state.playing ? `${name} playing` : name}
    part="lightbox-${name}"
    aria-label=${label}
    aria-disabled=${state.disabled ?? nothing}
    aria-pressed=${state.pressed ?? nothing}
    @click=${() => state.disabled || act()}
  >
    <i></i>
  </button>`;

/** In the order of their buttons. A tool gives nothing where the browser cannot do what it is for. */
const BUTTONS: Partial<Record<ToolName, (view: DialogView) => unknown>> = {
  zoom: ({ gallery, inner }) =>
    zoomButtons(gallery.host, inner.stage, (factor) => inner.stage?.magnify(factor), 'lightbox-zoom'),
  slideshow({ gallery: { host, count }, inner: { element: slider } }) {
    const { playing } = slider;
    const toggle = (): void => (slider.playing ? slider.pause() : slider.play());
    return count > 1 && button('slideshow', playing ? host.labelPause : host.labelPlay, toggle, { playing });
  },
  fullscreen({ gallery: { host }, room }) {
    const page = host.ownerDocument;
    const pressed = isFullScreen(room);
    const toggle = (): unknown =>
      (pressed ? page.exitFullscreen() : room.requestFullscreen()).catch(() => {});
    return page.fullscreenEnabled && button('fullscreen', host.labelFullscreen, toggle, { pressed });
  },
  download: ({ gallery, inner: { stage } }) =>
    button('download', gallery.host.labelDownload, () => download(stage!), {
      disabled: !stage || !!stage.picture.embed,
    }),
  share({ gallery: { host }, inner: { stage }, room, fragment }) {
    const act = (): void => share(host, stage!, fragment(), room.querySelector('.notice')!);
    return canShare(host) && button('share', host.labelShare, act, { disabled: !stage });
  },
};

/** Asks for the code of the tools' panels before the lightbox opens, so that it opens whole. */
export function requestPanels(host: LightboxHost): void {
  if (host.lightboxTools.includes('thumbnails')) requestFeature('thumbnails', host);
  if (host.lightboxTools.includes('slideshow')) requestFeature('progress', host);
}

export function dialogTemplate(view: DialogView): TemplateResult {
  const { gallery, inner } = view;
  const { host, position, count } = gallery;
  const { id, playing } = inner.element;
  const ifWanted = (tool: string, content: () => unknown): unknown =>
    (host.lightboxTools.includes(tool) && content()) || nothing;
  const counter = count > 1 ? labelFor(host, host.labelFraction, position, count) : nothing;
  const tools = Object.entries(BUTTONS).map(([tool, draw]) => ifWanted(tool, () => draw(view)));
  return html`
    ${view.shade}
    <div class="bar" part="lightbox-bar">
      <span part="lightbox-counter" aria-hidden="true">${counter}</span>
      <div class="bar-end">
        <slot name="lightbox-actions"></slot>
        <div class="tools">${tools}${button('close', host.labelClose, view.close)}</div>
      </div>
    </div>
    ${inner.element}${view.caption}
    ${ifWanted('slideshow', () => html`<slider-progress for=${id} ?hidden=${!playing}></slider-progress>`)}
    ${ifWanted('share', () => html`<p class="notice" role="status"></p>`)}
    ${ifWanted(
      'thumbnails',
      () =>
        html`<slider-pagination
          class="strip"
          part="lightbox-thumbnails"
          type="thumbnails"
          for=${id}
          ?hidden=${count < 2}
        ></slider-pagination>`,
    )}
  `;
}
