/** A flag, a choice whose first value is the default, free text with suggestions, or a range with a unit. */
export type Setting =
  | { name: string; kind: 'flag' }
  | { name: string; kind: 'choice' | 'text'; values: string[] }
  | { name: string; kind: 'range'; unit: string; max: number; step: number; usual: number };

const flags = (...names: string[]): Setting[] => names.map((name) => ({ name, kind: 'flag' }));
const choice = (name: string, words: string, ...perWidth: string[]): Setting => ({
  name,
  kind: 'choice',
  values: [...words.split(' '), ...perWidth],
});
const text = (name: string, ...values: string[]): Setting => ({ name, kind: 'text', values });
const range = (name: string, unit: string, usual: number, max: number, step: number): Setting => ({
  name,
  kind: 'range',
  unit,
  usual,
  max,
  step,
});

const LABELS =
  'previous next play pause embed expand close zoom-in zoom-out fullscreen download share copied slide page pagination fraction slider slider-role slide-role';
const CROPS =
  'fill fit limit mfit lfill scale pad lpad mpad crop thumb auto fill_pad auto_pad imagga_crop imagga_scale';

export const GROUPS: Record<string, Setting[]> = {
  Layout: [
    text('columns', '1.2', '3', '1 md:2 lg:3', 'auto'),
    text('rows', '2', '1 md:2'),
    text('layout', 'grid', 'slider md:grid', 'grid md:slider'),
    choice('orientation', 'horizontal vertical'),
    ...flags('centered', 'auto-height'),
  ],
  Motion: [
    choice('effect', 'slide fade zoom parallax cards coverflow flip cube'),
    text('step', '1', '2'),
    choice('snap', 'page slide none'),
    text('index'),
    text('interval', '3s', '8s'),
    { name: 'hold-on', kind: 'choice', values: ['hover press', 'hover', 'press', 'none'] },
    text('speed', '30', '120', '-60'),
    ...flags('wrap', 'rewind', 'autoplay', 'ticker', 'repeat', 'offsets'),
  ],
  Controls: [
    choice('arrows', 'always hover none', 'none md:hover', 'none md:always'),
    choice('arrows-side', 'auto inside outside bottom', 'bottom md:outside'),
    choice(
      'pagination',
      'dots pills numbers fraction thumbnails labels none',
      'dots md:thumbnails',
      'dots md:labels',
      'dots md:none',
    ),
    choice('pagination-side', 'bottom top start end', 'bottom md:start', 'bottom md:end'),
    text('max-dots', '3', '5', '7'),
    choice('tap', 'none select sides'),
    ...flags('overlay', 'wheel', 'page-keys', 'no-swipe', 'no-play-button'),
  ],
  Lightbox: [
    ...flags('lightbox', 'zoomable', 'magnify', 'hash'),
    text('lightbox-tools', 'none', 'zoom thumbnails', 'zoom thumbnails fullscreen slideshow download share'),
    text('--slider-lightbox-background', '#1c1917', 'rgb(0 0 0 / 0.8)'),
    text('selector', 'figure:not(.aside) img'),
    text('for'),
  ],
  Look: [
    range('--slider-gap', 'px', 16, 80, 2),
    range('--slider-radius', 'px', 8, 48, 2),
    range('--slider-duration', 'ms', 500, 2000, 100),
    choice('--slider-fit', 'cover contain'),
    text('--slider-aspect-ratio', '1', '4 / 3', '3 / 2', '21 / 9'),
    text('--slider-inset', '2rem', 'max(1rem, 50cqw - 34rem)'),
    text('--slider-fade', '4rem', '20%'),
    text('--slider-accent', 'tomato', 'royalblue', 'teal'),
    text('--slider-easing', 'ease', 'ease-in-out', 'linear'),
    text('--slider-control-color', 'black'),
    text('--slider-control-background', 'white', 'transparent'),
    text('--slider-arrow-size', '32px', '56px'),
    text('--slider-dot-size', '6px', '12px'),
    text('--slider-dot-current-size', '8px', '3rem'),
    text('--slider-row-height', '8rem', '20rem'),
    text('--slider-dot-gap', '6px', '24px'),
    text('--slider-thumbnail-size', '40px', '5rem'),
  ],
  'Images from a server': [
    text('image-base', '/media'),
    text('preload', '0', '2'),
    text('transformation', 'e_sepia', 'e_grayscale'),
    choice('crop', CROPS),
    text('gravity', 'center', 'north', 'south'),
    text('quality', 'auto:eco', '60'),
  ],
  'Your page': [text('slide-selector'), text('slide-count'), text('sync')],
  Words: [
    text('aria-label'),
    text('lang', 'de', 'es', 'ja', 'ar'),
    choice('dir', 'ltr rtl'),
    choice('announce', 'polite assertive off'),
    ...LABELS.split(' ').map((name) => text(`label-${name}`)),
  ],
};

export const SETTINGS: readonly Setting[] = Object.values(GROUPS).flat();

const ONLY_ON_LIGHTBOX = /^(selector|for)$/;
const ALSO_ON_LIGHTBOX =
  /^(index|wrap|wheel|hash|lang|dir|lightbox-tools|--slider-lightbox-background|label-(?!embed|slider$).*)$/;

/** Whether the playground offers a setting for `<image-slider>`, or for `<slider-lightbox>`. */
export const appliesTo = (tag: string, { name }: Setting): boolean =>
  tag === 'slider-lightbox'
    ? ONLY_ON_LIGHTBOX.test(name) || ALSO_ON_LIGHTBOX.test(name)
    : !ONLY_ON_LIGHTBOX.test(name);
