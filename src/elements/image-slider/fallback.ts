// Never less than with no script: a slider that cannot run stays a scroller, with every picture.
import { onRefresh } from '../../core/refresh.js';
import { setStates } from '../../dom/custom-states.js';
import { adoptSheet, assignTo } from '../../dom/platform.js';
import { type ImageSettings, type Presentable, PRESENT } from '../../dom/presence.js';
import { scrollerTimersOf } from '../../dom/scroller-timer.js';

const settingsBySlider = new WeakMap<Element, ImageSettings>();

/** From the attributes, since the slider may not be defined. */
function settingsOf(slider: Element & Partial<ImageSettings>): ImageSettings {
  const read = (name: string, fallback = ''): string => slider.getAttribute(name)?.trim() || fallback;
  const settings = settingsBySlider.get(slider) ?? {
    imageBase: read('image-base'),
    transformation: read('transformation'),
    crop: read('crop', 'fill'),
    gravity: read('gravity', 'auto'),
    quality: read('quality', 'auto'),
    loader: slider.loader,
  };
  settingsBySlider.set(slider, settings);
  return settings;
}

/** Has the `<slider-slide>`s that are or will be in some sliders show themselves. */
function showSlides(
  within: Document | Element,
  counts: (slider: Element) => boolean,
  also?: () => void,
): void {
  const show = (): void => {
    also?.();
    for (const slide of within.querySelectorAll<Presentable>('slider-slide')) {
      const slider = slide.closest('image-slider');
      if (!slider || !counts(slider)) continue;
      const presence = { current: false, visible: true, near: true, urgent: false };
      slide[PRESENT]?.({ ...presence, settings: settingsOf(slider), isLoose: true });
    }
  };
  show();
  // The code of the slides may come later.
  onRefresh(show);
  new MutationObserver(show).observe(within, { childList: true, subtree: true });
}

/** For a browser that cannot run the slider, where only `<slider-slide>` is defined. */
export function leaveAllAsScrollers(): void {
  showSlides(document, () => true);
  if (!('adoptedStyleSheets' in document)) return;
  const sheet = new CSSStyleSheet();
  // Here a slide may have no state by which to tell the stylesheet that it has its own background.
  sheet.replaceSync(
    'image-slider{--_slider-until-drawn:initial!important}:where(slider-slide){background:none}',
  );
  adoptSheet(document.documentElement, sheet);
}

/** For a slider whose first draw has thrown. Its shadow root cannot be taken away, so that shows all its children. */
export function leaveAsScroller(slider: Element, states: CustomStateSet): void {
  const slot = document.createElement('slot');
  setStates(states, { drawn: false, failed: true });
  for (const timer of scrollerTimersOf(slider)) timer.finish();
  if (slider.shadowRoot) {
    slider.shadowRoot.adoptedStyleSheets = [];
    slider.shadowRoot.replaceChildren(slot);
  }
  showSlides(
    slider,
    (other) => other === slider,
    () => assignTo(slot, slider.children),
  );
}
