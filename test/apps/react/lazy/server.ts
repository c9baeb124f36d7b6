import { renderToString } from 'react-dom/server';
import { pageAt } from './pages.js';

export const render = (path: string) => renderToString(pageAt(path));
