import type { Decorator } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import { EVENT_NAMES } from './manifest.js';
import { element, escape } from './markup.js';
import { type Photo, PHOTOS } from './photos.js';

const MAX_MARKUP_LINES = 60;

function creditsOf(markup: string, scripted: Photo[] = []): string {
  const items = PHOTOS.filter((photo) => markup.includes(photo.file) || scripted.includes(photo)).map(
    ({ title, author, licence, licenceUrl }) =>
      `<li>${title}: ${escape(author)}, ${
        licenceUrl ? element('a', { href: licenceUrl, target: '_blank', rel: 'license' }, licence) : licence
      }</li>`,
  );
  return items.length
    ? `<footer>Photographs, which a story may scale, crop or recolour:<ul>${items.join('')}</ul></footer>`
    : '';
}

function listingOf(markup: string): string {
  const lines = markup.split('\n');
  const shown = lines.length > MAX_MARKUP_LINES ? [...lines.slice(0, MAX_MARKUP_LINES), '…'] : lines;
  return `<details><summary>Markup</summary><pre>${escape(shown.join('\n'))}</pre></details>`;
}

/**
 * Puts a story's HTML between its note and its credits, and logs its events in the Actions panel.
 * `parameters.prepare` is given the box that holds that HTML, before it is on the page.
 * `parameters.photos` are those that it adds.
 */
export const stage: Decorator = (render, { name, parameters }) => {
  const markup = render() as string;
  const main = document.createElement('main');
  main.innerHTML = `
    <h1>${escape(name)}</h1>
    <p class="note">${escape(parameters.note).replace(/`(.+?)`/g, '<code>$1</code>')}</p>
    <div class="example">${markup}</div>
    ${listingOf(markup)}${creditsOf(markup, parameters.photos)}`;
  // Storybook's own <base> would send these to the parent window.
  for (const link of main.querySelectorAll('a[href^="#"]')) link.setAttribute('target', '_self');
  for (const type of EVENT_NAMES) {
    main.addEventListener(type, (event) => action(type)((event as CustomEvent).detail), { capture: true });
  }
  parameters.prepare?.(main.querySelector('.example'));
  return main;
};
