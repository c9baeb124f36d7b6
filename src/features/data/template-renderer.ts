// The CDN files have `cdn/template-renderer.ts` in this file's place.
import { render } from 'lit';

/** Gives Lit's `render`, or nothing while it is on its way. */
export const templateRenderer = (_host: Element): typeof render | undefined => render;
