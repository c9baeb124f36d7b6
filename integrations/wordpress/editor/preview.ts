import type { ReactNode } from 'react';
import { useFollowSelection } from './follow-selection.js';
import type { Settings } from './settings.js';
import { h, wp } from './wordpress.js';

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

interface PreviewProps {
  settings: Settings;
  selector?: string;
  /** For the element that holds the blocks. */
  holder?: object;
  children?: ReactNode;
}

function Slider({ settings, selector, holder, children }: PreviewProps): ReactNode {
  const anchor = useFollowSelection();
  const { className, ...rest } = (holder ?? {}) as { className?: string };
  const ratio = `${settings.ratio ?? '3/2'}`;
  const props = {
    ...rest,
    ...Object.fromEntries(SHOWN.map((name) => [name, settings[name] || undefined])),
    class: [className, ratio === 'auto' ? 'has-own-shapes' : ''].join(' '),
    'slide-selector': selector,
    // A drag selects text here.
    'no-swipe': '',
    style: { '--slider-aspect-ratio': ratio === 'auto' ? undefined : ratio },
  };
  return h('div', { ref: anchor }, h('image-slider', props, children));
}

/** The real slider, which turns to the block that is selected. */
export const Preview = (props: PreviewProps): ReactNode =>
  // A block that has only just come into view would hear of the selection late, after the next key.
  h(wp.data.AsyncModeProvider, { value: false }, h(Slider, props));
