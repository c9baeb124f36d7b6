// Stories are plain HTML text, so that what is shown under each is what ran.
import { LANDSCAPES, type Photo } from './photos.js';

/** Attributes and custom properties, by the names they have in HTML and CSS. */
export type Args = Record<string, string | number | boolean | undefined>;

export const escape = (text: unknown): string =>
  String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function attributes({ style, ...args }: Args): string {
  const given = Object.entries(args).filter(([, value]) => value !== undefined && value !== false);
  const declarations = given
    .filter(([name, value]) => name.startsWith('--') && value !== '')
    .map(([name, value]) => `${name}: ${value}`);
  const inline = [...declarations, style].filter(Boolean).join('; ');
  return [...given.filter(([name]) => !name.startsWith('--')), ...(inline ? [['style', inline]] : [])]
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escape(value)}"`))
    .join('');
}

export function element(tag: string, args: Args = {}, children: string | string[] = ''): string {
  const content = Array.isArray(children) ? `\n${children.join('\n').replace(/^/gm, '  ')}\n` : children;
  return `<${tag}${attributes(args)}>${content}</${tag}>`;
}

export const image = ({ src, alt, width, height }: Photo, args: Args = {}): string =>
  `<img${attributes({ src, alt, width, height, ...args })}>`;

export const slide = ({ src, alt }: Photo, args: Args = {}, children?: string[]): string =>
  element('slider-slide', { src, alt, ...args }, children);

export const slides = (photos: Photo[] = LANDSCAPES): string[] => photos.map((photo) => slide(photo));

export const caption = (title: string, text?: string): string =>
  element('p', { slot: 'caption' }, `<strong>${escape(title)}</strong>${text ? ` ${escape(text)}` : ''}`);

export const captioned = (photos: Photo[] = LANDSCAPES): string[] =>
  photos.map((photo) => slide(photo, {}, [caption(photo.title, photo.author)]));

export const slider = (args: Args, children: string[] = slides()): string =>
  element('image-slider', { 'aria-label': 'Photographs', ...args }, children);
