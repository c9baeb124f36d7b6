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
function accepts(header: string, type: string): boolean {
  return header.split(',').some((entry) => {
    const [name, ...options] = entry.split(';').map((part) => part.trim().toLowerCase());
    return name === type && !options.some((option) => /^q=0(\.0*)?$/.test(option));
  });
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
  return {
    avif: accepts(accept, 'image/avif'),
    webp: accepts(accept, 'image/webp'),
    saveData: saveData.trim().toLowerCase() === 'on',
    pixelRatio: Math.min(Math.max(pixelRatio, 1), MAX_PIXEL_RATIO),
    vary,
  };
}
