import { renderToString } from 'react-dom/server';
import { pageAt } from './pages.js';
import type { Photo } from './photos.js';

export const render = (path: string, photos: Photo[]) => renderToString(pageAt(path, { photos }));
