import { Accept } from '@remix-run/headers/accept';
import type { Component } from '../../../src/cloudinary/component.js';
import type { OutputFormat } from '../formats.js';

/** What the request's headers say, as far as the chain lets them change the picture. */
export interface Client {
  /** The formats in whose place it takes AVIF, and WebP. */
  avif: OutputFormat[];
  webp: OutputFormat[];
  saveData: boolean;
  pixelRatio: number;
  /** The headers that were read. */
  vary: string[];
}

const MAX_PIXEL_RATIO = 4;
const COMMON_FORMATS: readonly OutputFormat[] = ['jpeg', 'png', 'gif'];

/** The weight of the first of `types` that the header names. */
const weightOf = (accept: Accept, ...types: string[]): number =>
  types.map((type) => accept.get(type)).find((weight) => weight !== null) || 0;

/** The common formats that are wanted no more than one of this weight. */
const outweighed = (accept: Accept, weight: number): OutputFormat[] =>
  COMMON_FORMATS.filter(
    (format) => weight > 0 && weight >= weightOf(accept, `image/${format}`, 'image/*', '*/*'),
  );

export function readClient(headers: Headers, chain: readonly Component[]): Client {
  const vary: string[] = [];
  const read = (header: string, key: string, automatic: RegExp): string => {
    if (!chain.some(({ parameters }) => automatic.test(parameters.get(key) ?? ''))) return '';
    vary.push(header);
    return headers.get(header) ?? '';
  };
  // A variable may hold `auto`.
  const accept = new Accept(read('Accept', 'f', /^(auto|\$)/));
  const saveData = read('Save-Data', 'q', /^(auto(?!:(best|good|eco|low))|\$)/);
  const pixelRatio = Math.ceil(Number(read('Sec-CH-DPR', 'dpr', /^auto$/))) || 1;
  // Wildcards don't count for these: browsers send `image/*` whatever they can decode.
  const [avif, webp] = [weightOf(accept, 'image/avif'), weightOf(accept, 'image/webp')];
  return {
    avif: avif >= webp ? outweighed(accept, avif) : [],
    webp: outweighed(accept, webp),
    saveData: saveData.trim().toLowerCase() === 'on',
    pixelRatio: Math.min(Math.max(pixelRatio, 1), MAX_PIXEL_RATIO),
    vary,
  };
}
