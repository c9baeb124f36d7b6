import type { Component } from '../../cloudinary/component.js';

/** What the request's headers say, as far as the chain lets them change the picture. */
export interface Client {
  avif: boolean;
  webp: boolean;
  saveData: boolean;
  pixelRatio: number;
  /** The headers that were read. */
  vary: string[];
}

const MAX_PIXEL_RATIO = 4;

/** Wildcards don't count: browsers send `image/*` whatever they can decode. */
function weightOf(header: string, type: string): number {
  const entries = header.split(',').map((entry) => entry.split(';').map((part) => part.trim().toLowerCase()));
  const entry = entries.find(([name]) => name === type);
  return entry ? Number(entry.find((option) => option.startsWith('q='))?.slice(2) ?? 1) || 0 : 0;
}

export function readClient(headers: Headers, chain: readonly Component[]): Client {
  const vary: string[] = [];
  const read = (header: string, key: string, automatic: RegExp): string => {
    if (!chain.some(({ parameters }) => automatic.test(parameters.get(key) ?? ''))) return '';
    vary.push(header);
    return headers.get(header) ?? '';
  };
  // A variable may hold `auto`.
  const accept = read('Accept', 'f', /^(auto|\$)/);
  const saveData = read('Save-Data', 'q', /^(auto(?!:(best|good|eco|low))|\$)/);
  const pixelRatio = Math.ceil(Number(read('Sec-CH-DPR', 'dpr', /^auto$/))) || 1;
  const [avif, webp] = [weightOf(accept, 'image/avif'), weightOf(accept, 'image/webp')];
  return {
    avif: avif > 0 && avif >= webp,
    webp: webp > 0,
    saveData: saveData.trim().toLowerCase() === 'on',
    pixelRatio: Math.min(Math.max(pixelRatio, 1), MAX_PIXEL_RATIO),
    vary,
  };
}
