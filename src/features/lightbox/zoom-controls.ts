import { iconButton } from './buttons.js';
import type { LightboxHost } from './gallery.js';
import type { Stage } from './stage.js';

const STEP_FACTOR = 2;
const KEY_PAN_PX = 100;

/** The two zoom buttons. */
export class ZoomControls {
  readonly buttons = [1 / STEP_FACTOR, STEP_FACTOR].map((factor) =>
    iconButton(factor > 1 ? 'zoom-in' : 'zoom-out', () => this.magnify(factor)),
  );

  constructor(
    private readonly host: LightboxHost,
    private readonly magnify: (factor: number) => void,
  ) {}

  /** `scale` of `maxScale` is how far the picture is magnified. */
  update(scale: number, maxScale: number): void {
    const [out, inwards] = this.buttons;
    Object.assign(out!, { ariaLabel: this.host.labelZoomOut, ariaDisabled: scale <= 1 });
    Object.assign(inwards!, { ariaLabel: this.host.labelZoomIn, ariaDisabled: scale >= maxScale });
  }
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
