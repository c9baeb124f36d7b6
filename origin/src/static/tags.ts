import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import type { Piece } from './markup.js';

/** An element that is written in a page, and where. */
export interface Tag {
  name: string;
  start: number;
  /** The outermost first. */
  ancestors: Tag[];
  /** Each piece spans the name too. */
  attributes: Map<string, Piece>;
  /** The text that it starts with, as written. */
  content?: Piece;
}

export const quoteAttribute = (value: string): string =>
  `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

function tagOf(html: string, element: Tree.Element, ancestors: Tag[]): Tag | undefined {
  const { tagName: name, attrs, childNodes, sourceCodeLocation: place } = element;
  if (!place) return undefined;
  const attributes = new Map<string, Piece>();
  for (const { prefix, name: local, value } of attrs) {
    const key = prefix ? `${prefix}:${local}` : local;
    const span = place.attrs?.[key];
    if (span) attributes.set(key, { start: span.startOffset, end: span.endOffset, value });
  }
  const text = childNodes[0]?.nodeName === '#text' && childNodes[0].sourceCodeLocation;
  const [start, end] = text ? [text.startOffset, text.endOffset] : [0, 0];
  const content = text ? { start, end, value: html.slice(start, end) } : undefined;
  return { name, start: place.startOffset, ancestors, attributes, content };
}

/** In the order in which they are written, those in a `<template>` or a `<noscript>` included. */
export function tagsIn(html: string): Tag[] {
  // By their starts, since the parser may move an element or make it twice.
  const tags = new Map<number, Tag>();
  function visit(parent: Tree.ParentNode, ancestors: Tag[]): void {
    for (const node of ('content' in parent ? parent.content : parent).childNodes) {
      if (!('tagName' in node)) continue;
      const tag = tagOf(html, node, ancestors);
      if (tag) tags.set(tag.start, tag);
      visit(node, tag ? [...ancestors, tag] : ancestors);
    }
  }
  visit(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }), []);
  return [...tags.values()].sort((a, b) => a.start - b.start);
}
