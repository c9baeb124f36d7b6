// Says why a setting changes nothing. The slider itself warns only of values that it cannot read.
import { type Attributes, elementsIn, type Job, readStyle, subjectOf } from '../jobs/tree.js';

/** Settings that have no effect while `when` holds, and the end of the sentence that says so. */
interface Rule {
  idle: string;
  when(attributes: Attributes): unknown;
  because: string;
}

const RATIO = '--slider-aspect-ratio';

const lacks =
  (...names: string[]) =>
  (attributes: Attributes): boolean =>
    !names.some((name) => name in attributes);

const RULES: Rule[] = [
  { idle: 'columns rows step', when: ({ effect }) => effect, because: 'with any effect but slide' },
  {
    idle: 'effect autoplay ticker wrap rewind arrows pagination centered tap',
    when: ({ layout }) => layout === 'grid',
    because: 'in a grid',
  },
  { idle: 'arrows arrows-side pagination', when: (all) => 'ticker' in all, because: 'on a ticker' },
  { idle: 'rewind', when: (all) => 'wrap' in all, because: 'with wrap' },
  { idle: 'speed repeat', when: lacks('ticker'), because: 'without ticker' },
  { idle: 'interval', when: lacks('autoplay', 'lightbox-tools'), because: 'without autoplay' },
  {
    idle: 'hold-on no-play-button',
    when: lacks('autoplay', 'ticker'),
    because: 'without autoplay or ticker',
  },
  {
    idle: 'lightbox-tools --slider-lightbox-background',
    when: lacks('lightbox'),
    because: 'without lightbox',
  },
  { idle: 'pagination-side', when: ({ pagination }) => pagination === 'none', because: 'with no pagination' },
  {
    idle: 'max-dots --slider-dot-size',
    when: ({ pagination = 'dots' }) => !/dots|pills/.test(pagination),
    because: 'without dots',
  },
  {
    idle: '--slider-thumbnail-size',
    when: ({ pagination = '' }) => !pagination.includes('thumbnails'),
    because: 'without thumbnails',
  },
];

/** A custom property takes any text, so a browser is asked about the standard property that it feeds. */
const STANDARD_PROPERTIES: [name: RegExp, standard: string][] = [
  [/ratio$/, 'aspect-ratio'],
  [/(accent|color)$/, 'color'],
  [/background$/, 'background'],
  [/easing$/, 'animation-timing-function'],
  [/(size|gap|inset)$/, 'padding-left'],
];

function unreadable([name, value]: [string, string]): string[] {
  const standard = STANDARD_PROPERTIES.find(([pattern]) => pattern.test(name))?.[1];
  return standard && !CSS.supports(standard, value) ? [`CSS cannot read "${value}" as ${name}.`] : [];
}

/** A preset that has a shape to change names it. The others size their slides with CSS or hold only text. */
const sizesOwnSlides = (preset: Job): boolean => !!preset.css && !JSON.stringify(preset).includes(RATIO);

/** `job` is the `preset` with the changes made. */
export function hintsFor(job: Job, preset: Job): string[] {
  const subject = subjectOf(job);
  const theme = readStyle(subject.attributes.style);
  const all = { ...subject.attributes, ...theme };
  const hints = Object.entries(theme).flatMap(unreadable);
  if (all.lang) hints.push('lang translates the names that screen readers speak, and not your own text.');
  if (subject.tag !== 'image-slider') return hints;
  if (RATIO in all && sizesOwnSlides(preset))
    hints.push(`${RATIO} does nothing in this preset, whose slides have sizes of their own.`);
  if (all['slide-count'])
    hints.push(
      job.properties
        ? 'slide-count does nothing once items is set.'
        : 'slide-count shows only children with a data-index, which your app renders on slider-range.',
    );
  for (const { idle, when, because } of RULES) {
    const names = idle.split(' ').filter((name) => name in all);
    if (names.length && when(all))
      hints.push(
        `${new Intl.ListFormat('en').format(names)} ${names[1] ? 'do' : 'does'} nothing ${because}.`,
      );
  }
  const hasSrc = elementsIn(subject.children).some(
    ({ tag, attributes }) => tag === 'slider-slide' && attributes.src,
  );
  if (all['image-base'] && !hasSrc)
    hints.push('An image server serves only <slider-slide src>, and this preset has no such slide.');
  return hints;
}
