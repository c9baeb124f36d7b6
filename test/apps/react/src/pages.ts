import { createElement, StrictMode } from 'react';
import type { GalleryProps } from './use-gallery.js';
import { WithComponents } from './with-components.js';
import { WithTags } from './with-tags.js';

export const pageAt = (path: string, props: GalleryProps = {}) =>
  createElement(StrictMode, null, createElement(path === '/tags' ? WithTags : WithComponents, props));
