import { html, render, type TemplateResult } from 'lit';
import type { Found, Search } from './search.js';

/** In characters. */
const EXCERPT = { before: 40, length: 150 };

async function loadSearch(): Promise<Search> {
  const [{ createSearch }, response] = await Promise.all([import('./search.js'), fetch('search.json')]);
  return createSearch(await response.json());
}

function resultOf({ address, page, title, text, terms }: Found): TemplateResult {
  // Terms hold only letters, digits, hyphens and underscores.
  const pattern = new RegExp(`\\b(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'i');
  const start = text.lastIndexOf(' ', text.search(pattern) - EXCERPT.before) + 1;
  const end = start + EXCERPT.length;
  const excerpt = `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
  const marked = excerpt.split(pattern).map((piece, at) => (at % 2 ? html`<mark>${piece}</mark>` : piece));
  return html`<li>
    <a href=${address}><small>${page}</small> <strong>${title}</strong> <span>${marked}</span></a>
  </li>`;
}

function moveFocus(dialog: HTMLDialogElement, event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
  stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
}

/** Returns the listener for the shortcut, since keys that are pressed in a frame do not reach this window. */
export function setUpSearch(dialog: HTMLDialogElement, opener: HTMLElement): (event: KeyboardEvent) => void {
  const [field, status] = [dialog.querySelector('input')!, dialog.querySelector('[role=status]')!];
  let search: Promise<Search> | undefined;

  async function show(): Promise<void> {
    try {
      search ??= loadSearch();
      const found = (await search)(field.value);
      render(found.map(resultOf), dialog.querySelector('ul')!);
      const count = `${found.length || 'No'} ${found.length === 1 ? 'result' : 'results'}`;
      status.textContent = field.value.trim() && count;
    } catch {
      search = undefined;
      status.textContent = 'The search could not be loaded. Check your connection, and type again.';
    }
  }

  function open(): void {
    dialog.showModal();
    field.select();
    void show();
  }

  function openByShortcut(event: KeyboardEvent): void {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  }

  opener.addEventListener('click', open);
  addEventListener('keydown', openByShortcut);
  // A search field would spend the first Escape on emptying itself.
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    dialog.close();
  });
  field.addEventListener('input', show);
  dialog.addEventListener('keydown', (event) => moveFocus(dialog, event));
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    void show().then(() => dialog.querySelector('a')?.click());
  });
  dialog.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a, button')) dialog.close();
  });
  return openByShortcut;
}
