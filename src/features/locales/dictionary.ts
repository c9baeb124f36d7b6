import { refreshSliders } from '../../core/refresh.js';
import { isForeign } from '../../dom/language.js';
import type { Wording } from '../../dom/wording.js';
import { fallbacksOf } from './tags.js';
import { LABELS, TRANSLATIONS } from './translations.js';

type Name = (typeof LABELS)[number];

/** Words by the names of their properties, such as `labelNext`, or for short `next`. */
export type Labels = { [Key in `label${Name}` | Uncapitalize<Name>]?: string };

const defined = new Map<string, Wording['labels']>();
const made = new Map<string, Wording>();

/** Adds a language, or overrides words in one. Sliders that are already on the page take it up. */
export function defineLocale(tag: string, labels: Labels): void {
  const complain = (fault: string): void =>
    console.warn(`defineLocale("${typeof tag === 'string' ? tag : ''}") ${fault}.`);
  if (
    typeof tag !== 'string' ||
    !/^[a-z]{2,8}([-_]\w+)*$/i.test(tag.trim()) ||
    !labels ||
    typeof labels !== 'object'
  )
    return complain('takes a language tag, such as "pt-BR", and an object of labels');
  const key = fallbacksOf(tag)[0]!;
  const words = { ...defined.get(key) };
  for (const [given, text] of Object.entries(labels)) {
    const name = LABELS.find((each) => each.toLowerCase() === given.toLowerCase().replace(/^label|-/g, ''));
    if (name && typeof text === 'string' && text.trim()) words[`label${name}`] = text;
    else
      complain(`cannot use "${given}". It takes text for ${LABELS.map((each) => `label${each}`).join(', ')}`);
  }
  defined.set(key, words);
  made.clear();
  refreshSliders();
}

function numberWriterFor(tags: string[]): Wording['writeNumber'] {
  for (const tag of tags) {
    try {
      return new Intl.NumberFormat(tag).format;
    } catch {
      // Not a valid tag. A shorter one may be.
    }
  }
  return undefined;
}

export function wordingFor(language: string): Wording {
  if (!made.has(language)) {
    const tags = fallbacksOf(language || 'en');
    const labels: Wording['labels'] = {};
    for (const tag of [...tags].reverse()) {
      if (Object.hasOwn(TRANSLATIONS, tag))
        TRANSLATIONS[tag]!.split('|').forEach((text, at) => (labels[`label${LABELS[at]}`] = text));
      Object.assign(labels, defined.get(tag));
    }
    // English words keep English numbers.
    const isTranslated = isForeign(language) && Object.keys(labels).length;
    made.set(language, {
      labels: { ...defined.get('en'), ...labels },
      writeNumber: isTranslated ? numberWriterFor(tags) : undefined,
    });
  }
  return made.get(language)!;
}
