import { html, nothing, type TemplateResult } from 'lit';
import type { Face } from './faces.js';

export interface ButtonState<Shown extends Face = Face> {
  at: number;
  face: Shown;
  isCurrent: boolean;
  /** The first or last of a window, beyond which there are more. */
  isEdge: boolean;
  /** Whether the slider has a clock to show. */
  isTimed: boolean;
}

const namesOf = (names: Record<string, boolean>): string =>
  Object.keys(names)
    .filter((name) => names[name])
    .join(' ');

export const renderButton = (
  { at, face, isCurrent, isEdge }: ButtonState,
  content: unknown,
  onChoose: (at: number) => void,
): TemplateResult =>
  html`<button
    type="button"
    part=${namesOf({ dot: true, 'dot-current': isCurrent, 'dot-video': face.isVideo })}
    class=${namesOf({ edge: isEdge, video: face.isVideo }) || nothing}
    tabindex=${isCurrent ? 0 : -1}
    aria-current=${isCurrent}
    aria-label=${face.name ?? nothing}
    @click=${() => onChoose(at)}
  >
    ${content}
  </button>`;
