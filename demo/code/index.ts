import { toAngular } from './angular.js';
import { toHtml } from './html.js';
import { toReact } from './react.js';
import { toVue } from './vue.js';

export const WRITERS = { HTML: toHtml, React: toReact, Vue: toVue, Angular: toAngular };

export type Language = keyof typeof WRITERS;
