import { html, nothing, type TemplateResult } from 'lit';
import type { LightboxHost } from './gallery.js';
import type { Stage } from './stage.js';

const STEP_FACTOR = 2;
const KEY_PAN_PX = 100;

/** The two zoom buttons. With no `stage`, a picture may yet come, so zooming in is on offer. */
export function zoomButtons(
  host: LightboxHost,
  stage: Stage | undefined,
  magnify: (factor: number) => void,
  part?: string,
): TemplateResult[] {
  const button = (name: string, label: string, disabled: boolean, factor: number): TemplateResult =>
    html`<button
      type="button"
      class=${name}
      part=${part ?? nothing}
      aria-label=${label}
      aria-disabled=${disabled}
      @click=${() => magnify(factor)}
    >
      <i></i>
    </button>`;
  return [
    button('zoom-out', host.labelZoomOut, !stage?.isZoomed, 1 / STEP_FACTOR),
    button('zoom-in', host.labelZoomIn, !!stage && stage.zoom.scale >= stage.room.maxScale, STEP_FACTOR),
  ];
}

/** Gives true if the key was for zooming, or for panning a picture that is magnified. */
export function takeZoomKey(event: KeyboardEvent, magnify: (factor: number) => void, stage?: Stage): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey) return false;
  const towards = (first: string, second: string): number =>
    (Number(key === first) - Number(key === second)) * KEY_PAN_PX;
  if (/^[-+=]$/.test(key)) magnify(key === '-' ? 1 / STEP_FACTOR : STEP_FACTOR);
  else if (stage?.isZoomed && key.startsWith('Arrow'))
    stage.pan(towards('ArrowLeft', 'ArrowRight'), towards('ArrowUp', 'ArrowDown'));
  else return false;
  return true;
}
