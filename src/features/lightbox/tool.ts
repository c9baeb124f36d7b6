import type { Scope } from '../../dom/scope.js';
import type { ToolName } from './tool-names.js';
import { iconButton } from './buttons.js';
import type { LightboxHost } from './gallery.js';
import type { Reel } from './reel.js';

/** All that a tool sees of the lightbox. */
export interface ToolContext {
  readonly host: LightboxHost;
  readonly reel: Reel;
  /** All that is in the dialog. */
  readonly room: HTMLElement;
  /** Ends when the lightbox closes. */
  readonly scope: Scope;
  /** The fragment that opens the current picture, or none without `hash`. */
  fragment(): string;
}

export interface Tool {
  /** For the bar. */
  buttons?: HTMLButtonElement[];
  /** For the dialog, over or under the picture. */
  panel?: HTMLElement;
  /** Another picture is current, or this one has been magnified. */
  update?(): void;
}

/** Gives nothing where the browser cannot do what the tool is for. */
export type MakeTool = (context: ToolContext) => Tool | undefined;

export function toolButton(name: ToolName, onPress: () => unknown): HTMLButtonElement {
  const button = iconButton(name, () => button.ariaDisabled !== 'true' && onPress());
  button.setAttribute('part', `lightbox-${name}`);
  return button;
}
