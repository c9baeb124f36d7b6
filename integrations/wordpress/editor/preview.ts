import type { ReactNode } from 'react';
import { useFollowSelection } from './follow-selection.js';
import { groundOf, propertiesFor, useSiteLooks } from './looks.js';
import { DEVICES, type Settings, textOf, valueAt } from './settings/stored.js';
import { h, STORE, wp } from './wordpress.js';
import { useHasWords } from './words.js';

/** Not those that would move the slides, or cover them, while they are being edited. */
const SHOWN = [
  'columns',
  'rows',
  'layout',
  'step',
  'effect',
  'arrows',
  'arrows-side',
  'pagination',
  'pagination-side',
  'max-dots',
  'wrap',
  'rewind',
  'centered',
  'overlay',
  'autoplay',
];

/** A ticker has none of these, and its arrows are there only to reach the slides. */
const STILL_TICKER = {
  effect: undefined,
  autoplay: undefined,
  pagination: 'none',
  arrows: 'hover',
  'arrows-side': 'inside',
};

/** The longest that the slider takes. It then has its pause button, as on the page, and stands still. */
const A_DAY = '86400s';

/** Beside its sidebars, the canvas of a laptop is as narrow as a tablet, though the editor says Desktop. */
function useShown(stored: Settings): Settings {
  const device = wp.data.useSelect((select) => select('core/editor')?.getDeviceType(), []);
  const settings: Settings = stored.ticker ? { ...stored, ...STILL_TICKER } : stored;
  const isDesktop = device === 'Desktop' && innerWidth >= DEVICES.desktop;
  const shown = (value: Settings[string]): Settings[string] =>
    isDesktop && /^[^@]*:[^@]*$/.test(textOf(value)) ? valueAt(textOf(value), innerWidth) : value;
  return Object.fromEntries(SHOWN.map((name) => [name, shown(settings[name]) || undefined]));
}

const classesFor = ({ ratio, fit, ticker }: Settings): string =>
  [
    ratio === 'auto' ? 'has-own-shapes' : ratio && 'has-chosen-shape',
    fit === 'contain' && 'has-whole-pictures',
    ticker && 'is-still-ticker',
  ]
    .filter(Boolean)
    .join(' ');

interface PreviewProps {
  /** The block whose slides these are. */
  clientId: string;
  settings: Settings;
  selector?: string;
  /** For the element that holds the blocks. */
  holder?: object;
  children?: ReactNode;
}

function Slider({ clientId, settings: own, selector, holder, children }: PreviewProps): ReactNode {
  const anchor = useFollowSelection();
  const settings = { 'arrows-side': useHasWords(anchor) && 'bottom', ...useSiteLooks(own) } as Settings;
  const ground = wp.data.useSelect((select) => groundOf(select(STORE), clientId), [clientId]);
  const { className, ...rest } = (holder ?? {}) as { className?: string };
  const ratio = `${settings.ratio ?? '3/2'}`;
  const props = {
    ...rest,
    ...useShown(settings),
    class: [className, classesFor(settings)].join(' '),
    interval: A_DAY,
    'slide-selector': selector,
    // A drag selects text here.
    'no-swipe': '',
    style: { '--slider-aspect-ratio': ratio === 'auto' ? undefined : ratio, ...propertiesFor(settings) },
  };
  return h(
    'div',
    { ref: anchor, className: 'image-slider-preview', style: { '--image-slider-ground': ground } },
    h('image-slider', props, children),
  );
}

/** The real slider, which turns to the block that is selected. */
export const Preview = (props: PreviewProps): ReactNode =>
  // A block that has only just come into view would hear of the selection late, after the next key.
  h(wp.data.AsyncModeProvider, { value: false }, h(Slider, props));
