import type { ReactNode } from 'react';
import type { Settings } from './settings.js';
import { h, STORE, wp } from './wordpress.js';

/** Not those that would move the slides, or cover them, while they are being edited. */
const SHOWN = [
  'columns',
  'rows',
  'layout',
  'step',
  'effect',
  'arrows',
  'pagination',
  'wrap',
  'rewind',
  'centered',
  'overlay',
];

type Slider = HTMLElement & {
  slides?: HTMLElement[];
  visibleSlides: HTMLElement[];
  goTo(index: number): void;
};

interface PreviewProps {
  settings: Settings;
  selector?: string;
  /** For the element that holds the blocks. */
  holder?: object;
  children?: ReactNode;
}

/** The real slider, which turns to the block that is selected. */
export function Preview({ settings, selector, holder, children }: PreviewProps): ReactNode {
  const anchor = wp.element.useRef<HTMLElement>(null);
  const selected = wp.data.useSelect((select) => select(STORE).getSelectedBlockClientId(), []);
  wp.element.useEffect(() => {
    const slider = anchor.current!.firstElementChild as Slider;
    const block = slider.querySelector(`[data-block="${selected}"]`);
    const slide = slider.slides?.find((each) => each.contains(block));
    if (slide && !slider.visibleSlides.includes(slide)) slider.goTo(slider.slides!.indexOf(slide));
  }, [selected]);

  const { className, ...rest } = (holder ?? {}) as { className?: string };
  const ratio = `${settings.ratio ?? '3/2'}`;
  const props = {
    ...rest,
    ...Object.fromEntries(SHOWN.map((name) => [name, settings[name] || undefined])),
    class: className,
    'slide-selector': selector,
    // A drag selects text here.
    'no-swipe': '',
    style: { '--slider-aspect-ratio': ratio === 'auto' ? undefined : ratio },
  };
  return h('div', { ref: anchor }, h('image-slider', props, children));
}
