import { Feature, type Slider } from '../../core/feature.js';
import { whenReaching } from '../../dom/ancestors.js';
import { isTab, pathUpTo } from '../../dom/event-path.js';
import { focusIn } from '../../dom/focus.js';
import { activeElementOf, windowOf } from '../../dom/platform.js';
import { dialogAround } from './dialog.js';
import { tabStopsIn } from './tab-stops.js';

/** Each key is seen to once, however many sliders the dialog has. */
const seen = new WeakSet<Event>();

/**
 * A script that keeps focus in a dialog mostly looks for its first and last control in the light DOM. It misses the
 * slider's controls, and counts links in slides that are out of view. Where it steps in, this puts focus right.
 */
export class FocusTrap extends Feature {
  static override applies = ({ host }: Slider): unknown => dialogAround(host);

  override start(): void {
    // Before the trap, which may listen on the document.
    this.listen(windowOf(this.host), 'keydown', (key) => isTab(key) && this.#follow(key), { capture: true });
  }

  #follow(key: KeyboardEvent): void {
    const dialog = dialogAround(this.host);
    const path = pathUpTo(key);
    if (!dialog || path.map(dialogAround).find(Boolean) !== dialog || seen.has(key)) return;
    seen.add(key);
    const from = path[0]!;
    const modal = pathUpTo(key, dialog).find((each) => each.matches('dialog:modal'));
    const stops = tabStopsIn(modal ?? dialog, from, !!modal && this.host.shadowRoot!.contains(modal));
    if (key.shiftKey) stops.reverse();
    const at = stops.findIndex(({ element }) => element === from);
    const next = stops[(at + 1) % stops.length];
    if (!next || !(next.isOurs || stops[at]?.isOurs)) return;

    const goOn = (): void => next.element.focus();
    const hasStayed = (): boolean => focusIn(from.ownerDocument) === from;
    // An editor keeps Tab for itself.
    const isEditing = (): boolean => from.matches('textarea,[contenteditable]') && hasStayed();
    whenReaching(key, [windowOf(dialog)], () => key.defaultPrevented && !isEditing() && goOn());
    if (at < stops.length - 1) return;

    // A trap that has not seen the end coming lets focus out, and hands it back to the element that it saw it in.
    const seenIn = activeElementOf(dialog.getRootNode()) as HTMLElement;
    if (seenIn !== from) seenIn.focus = goOn;
    setTimeout(() => {
      if (seenIn !== from) Reflect.deleteProperty(seenIn, 'focus');
      if (!key.defaultPrevented && hasStayed() && from.ownerDocument.hasFocus()) goOn();
    });
  }
}
