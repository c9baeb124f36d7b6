import { keepClick } from '../../dom/ancestors.js';
import { hasModifier, isTab } from '../../dom/event-path.js';
import { activeElementOf, scrollIntoView } from '../../dom/platform.js';
import { iconButton, moveToCorner } from './buttons.js';
import { holdersOf, type PageHost, pictureOn } from './page-pictures.js';
import type { Picture } from './picture.js';

const TAB_STOPS =
  'a[href],button,input,select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]';

/**
 * The keyboard's way in to pictures that are no links. Nothing may be put beside them, so there is one button,
 * which goes to a picture when it takes focus and is seen only then.
 */
export class PageButton {
  readonly element = iconButton('expand', (event) => {
    keepClick(event);
    const picture = this.#picture ?? this.#first;
    if (picture) this.onPress(picture.holder);
  });
  /** The picture that the lightbox has closed to, for as long as the button has focus. */
  #picture?: Picture;
  /** Focus that comes back, from the lightbox or from another window, must not scroll the page. */
  #expectsFocusBack = false;

  constructor(
    private readonly host: PageHost,
    private readonly onPress: (holder: HTMLElement) => void,
  ) {
    const { element } = this;
    element.setAttribute('part', 'expand');
    element.onfocus = () => this.#place();
    element.onblur = () => {
      if (activeElementOf(host.shadowRoot!) === element) this.#expectsFocusBack = true;
      else this.#picture = undefined;
    };
    element.onkeydown = (event) => this.#tabOn(event);
  }

  /** The button is there only while a picture needs it. */
  update(): void {
    const picture = this.#picture ?? this.#first;
    this.element.hidden = !picture;
    this.element.ariaLabel = [this.host.labelExpand, picture?.alt].filter(Boolean).join(', ');
    if (picture && this.element.matches(':focus')) moveToCorner(this.element, picture.holder);
  }

  /** The browser gives focus back to what had it when the lightbox opened. */
  willOpen(): void {
    this.#expectsFocusBack = this.element.matches(':focus');
  }

  focusOn(picture: Picture): void {
    this.#picture = picture;
    this.update();
    this.element.focus({ preventScroll: true });
  }

  get #first(): Picture | undefined {
    for (const holder of this.host.items ? [] : holdersOf(this.host)) {
      const picture = !holder.closest('a[href]') && pictureOn(this.host, holder);
      if (picture) return picture;
    }
    return undefined;
  }

  #place(): void {
    this.update();
    if (!this.#picture && !this.#expectsFocusBack) scrollIntoView(this.element, { block: 'nearest' });
    this.#expectsFocusBack = false;
  }

  /** From a picture far down the page, Tab goes on from there and not from the button's place in the order. */
  #tabOn(event: KeyboardEvent): void {
    const holder = this.#picture?.holder;
    if (!holder || !isTab(event) || (hasModifier(event) && !event.shiftKey)) return;
    const side = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    const stops = [...(holder.getRootNode() as Document).querySelectorAll<HTMLElement>(TAB_STOPS)].filter(
      (stop) => stop.tabIndex >= 0 && holder.compareDocumentPosition(stop) & side,
    );
    for (const stop of event.shiftKey ? stops.reverse() : stops) {
      stop.focus();
      if (!this.element.matches(':focus')) return event.preventDefault();
    }
  }
}
