import { escapeHtml } from './print.js';
import { Prism } from './prism.js';
import 'prismjs/components/prism-bash.js';
import 'prismjs/components/prism-json.js';
import 'prismjs/components/prism-jsx.js';
import 'prismjs/components/prism-typescript.js';
import 'prismjs/components/prism-tsx.js';

/** Languages that are HTML with something added. */
const TEMPLATES = ['vue', 'svelte', 'liquid', 'twig', 'php'];

/** Code as HTML, with its tokens marked. A language that is not known stays plain. */
export function highlight(code: string, language = 'html'): string {
  const name = TEMPLATES.includes(language) ? 'html' : language;
  const grammar = Prism.languages[name];
  return grammar ? Prism.highlight(code, grammar, name) : escapeHtml(code);
}
