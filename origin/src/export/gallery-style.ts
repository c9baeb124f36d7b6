import type { RowRule } from './rows.js';

/** The rows for the windows from a width on, in px. Tiles and blocks have a custom property of each name. */
export const LAYOUTS: (RowRule & { name: string; from: number })[] = [
  { name: 's', from: 0, shape: 2.2, gap: 0.011 },
  { name: 'm', from: 600, shape: 3.5, gap: 0.008 },
  { name: 'l', from: 1100, shape: 4.8, gap: 0.006 },
];
export const MAX_PAGE_WIDTH = 1800;

export const percent = (share: number): string => `${Math.floor(share * 1e5) / 1e3}%`;

// A tile is a hair narrower than its share, so that no browser's rounding sends the last of a row to the next.
const layoutStyle = ({
  name,
  from,
  gap,
}: (typeof LAYOUTS)[number]): string => `  @media (min-width: ${from}px) {
    .rows { aspect-ratio: var(--${name}); column-gap: ${percent(gap)}; }
    figure { width: calc(var(--${name}) - 0.05px); margin-bottom: ${percent(gap)}; }
  }`;

export const GALLERY_STYLE = `
  :root { color-scheme: light dark; font-family: system-ui, sans-serif; }
  body { max-width: ${MAX_PAGE_WIDTH}px; margin: auto; padding: clamp(0.75rem, 3vw, 2.5rem); overflow-wrap: anywhere; }
  h1 { margin: 0.5em 0 0.6em; font-size: clamp(1.75rem, 4vw, 2.75rem); line-height: 1.1; letter-spacing: -0.02em; }
  h2 { margin: 0 0 0.6em; font-size: clamp(1.2rem, 2.2vw, 1.6rem); font-weight: 600; letter-spacing: -0.01em; }
  h2 span, nav span { color: color-mix(in srgb, CanvasText 62%, Canvas); font-weight: 400; }
  nav { display: flex; flex-wrap: wrap; gap: 0.5rem; max-height: 9.75rem; margin-bottom: 1.5rem; overflow-y: auto; }
  nav a { padding: 0.5rem 0.9rem; border-radius: 1.125rem; background: color-mix(in srgb, CanvasText 8%, Canvas);
    color: inherit; font-size: 0.9375rem; line-height: 1.25rem; text-decoration: none; }
  nav a:hover { background: color-mix(in srgb, CanvasText 15%, Canvas); }
  a:focus-visible { outline: 3px solid CanvasText; outline-offset: -3px; }
  slider-lightbox { display: block; }
  section { scroll-margin-top: 1rem; }
  section + section { margin-top: clamp(1.75rem, 4vw, 3.5rem); }
  .rows { display: flex; flex-wrap: wrap; align-content: start; align-items: start; min-height: 0; content-visibility: auto; }
  figure { position: relative; margin: 0; aspect-ratio: var(--shape); }
  figure a { position: absolute; inset: 0; cursor: zoom-in; }
  figure span, figure img { display: block; width: 100%; height: 100%; object-fit: cover; }
  figure a:focus-visible img { clip-path: inset(6px); }
  /* The lightbox shows the captions. */
  figcaption { display: none; }
${LAYOUTS.map(layoutStyle).join('\n')}
`;
