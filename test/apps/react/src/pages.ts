import { createElement, type FunctionComponent, StrictMode } from 'react';
import { Catalogue } from './catalogue.js';
import type { GalleryProps } from './use-gallery.js';
import { WithComponents } from './with-components.js';
import { WithTags } from './with-tags.js';

const PAGES: Record<string, FunctionComponent<GalleryProps>> = { '/tags': WithTags, '/catalogue': Catalogue };

export const pageAt = (path: string, props: GalleryProps = {}) =>
  createElement(StrictMode, null, createElement(PAGES[path] ?? WithComponents, props));
