// The tables of one element.
import { code, listOf, table, typeOf, unquote, withKeywords } from './markdown.js';

/** The slider has too many attributes for one table. One that is named nowhere here goes in the first. */
const TOPICS = {
  Attributes: /^$/,
  'Attributes for moving':
    /^(step|wrap|rewind|snap|effect|wheel|page-keys|no-swipe|tap|sync|hash|autoplay|interval|hold-on|ticker|speed|repeat|offsets)$/,
  'Attributes for controls': /^(arrows.*|pagination.*|max-dots|overlay|no-play-button)$/,
  'Attributes for pictures':
    /^(preload|lightbox.*|zoomable|magnify|image-base|transformation|crop|gravity|quality)$/,
  'Attributes for words': /^(announce|label-.*)$/,
};

const topicOf = ({ name }) => Object.keys(TOPICS).find((topic) => TOPICS[topic].test(name)) ?? 'Attributes';

const named = ({ name }) => code(name);
const described = ({ description }) => description;
/** An editor's hint has to list the fields of `detail`. Here they are a link away. */
const withoutFields = ({ description }) => description.replace(/ `detail`: .*/s, '');
const defaultOf = (entry) => (entry.default === 'undefined' ? '' : code(unquote(entry.default ?? '')));

const signatureOf = ({ name, parameters = [] }) =>
  `${name}(${parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`).join(', ')})`;

function detailLink({ type }) {
  const [, name] = /<(\w+)>/.exec(type.text);
  return `[${code(name)}](#${name.toLowerCase()})`;
}

/** Each kind of name: its heading, where the manifest has it, and its columns. */
const KINDS = [
  [
    'Attributes',
    ({ attributes }) => attributes,
    {
      Attribute: named,
      Type: ({ type }) => typeOf(type.text),
      Default: defaultOf,
      Description: ({ description, type }) => withKeywords(description, type.text),
    },
  ],
  [
    'Other properties',
    ({ members }) => members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
    {
      Property: (field) => named(field) + (field.readonly ? ' (read-only)' : ''),
      Type: ({ type }) => typeOf(type.text),
      Description: described,
    },
  ],
  [
    'Methods',
    ({ members }) => members.filter(({ kind }) => kind === 'method'),
    { Method: (method) => code(signatureOf(method)), Description: described },
  ],
  ['Events', ({ events }) => events, { Event: named, Detail: detailLink, Description: withoutFields }],
  ['Slots', ({ slots }) => slots, { Slot: (slot) => named(slot) || '(default)', Description: described }],
  ['Parts', ({ cssParts }) => cssParts, { Part: named, Description: described }],
  [
    'States',
    ({ cssStates }) => cssStates,
    { State: ({ name }) => code(`:state(${name})`), Description: described },
  ],
  [
    'Custom properties',
    ({ cssProperties }) => cssProperties,
    { Property: named, Default: defaultOf, Description: described },
  ],
];

/** A name that an element shares with the slider is described only there. */
function asOnSlider(element, slider, entriesOf) {
  if (element === slider) return [];

  const isAlike = (a, b) => a.name === b.name && a.description === b.description;
  return (entriesOf(element) ?? []).filter((entry) =>
    entriesOf(slider)?.some((each) => isAlike(each, entry)),
  );
}

export function elementSection(element, slider) {
  const tables = KINDS.flatMap(([kind, entriesOf, columns]) => {
    const shared = asOnSlider(element, slider, entriesOf);
    const own = (entriesOf(element) ?? []).filter((entry) => !shared.includes(entry));
    if (element === slider && kind === 'Attributes') {
      const under = (topic) => own.filter((entry) => topicOf(entry) === topic);
      return Object.keys(TOPICS).flatMap((topic) => [`### ${topic}`, table(under(topic), columns)]);
    }
    if (!own.length && !shared.length) return [];
    const names = listOf(shared.map(({ name }) => name));
    return [
      `### ${kind}`,
      own.length && table(own, columns),
      shared.length &&
        `As on [\`<image-slider>\`](#image-slider), the element ${own.length ? 'also ' : ''}has ${names}.`,
    ].filter(Boolean);
  });
  return [`## \`<${element.tagName}>\``, element.description, ...tables];
}
