import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Gallery from './Gallery.vue';
import type { Photo } from './photos.js';

export const render = (_path: string, rendered: Photo[]) =>
  renderToString(createSSRApp(Gallery, { rendered }));
