import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Gallery from './Gallery.vue';
import { PAGES } from './pages.js';
import type { Photo } from './photos.js';

export const render = (path: string, rendered: Photo[]) =>
  renderToString(PAGES[path] ? createSSRApp(PAGES[path]) : createSSRApp(Gallery, { rendered }));
