import { escapeHtml } from './print.js';

const TOKEN = /(<!--.*?-->|^\/\/.*)|("[^"\n]*"|'[^'\n]*')|(<\/?[\w-]+)|[^]/gm;

/** Code as HTML, with its comments, strings and tags marked. */
export const highlight = (code: string): string =>
  code.replace(TOKEN, (text, comment?: string, string?: string, tag?: string) => {
    const kind = comment ? 'comment' : string ? 'string' : tag && 'tag';
    return kind ? `<span class="${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);
  });
