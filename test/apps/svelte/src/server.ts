import { render as renderOnServer } from 'svelte/server';
import Gallery from './Gallery.svelte';
import type { Photo } from './photos.js';

export const render = (_path: string, rendered: Photo[]) =>
  renderOnServer(Gallery, { props: { rendered } }).body;
