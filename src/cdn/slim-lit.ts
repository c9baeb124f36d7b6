// Takes the place of `lit` in the CDN files. The elements use a small part of Lit, and a bundler cannot leave out the rest.
export { LitElement } from './slim-element.js';
export { css, html, nothing, render, unsafeCSS } from './slim-templates.js';
