import { element, type Job } from './tree.js';

export const million: Job = {
  id: 'million',
  title: 'A million slides',
  lead: 'Give it an array, and only the slides near the view exist. Drag the scrollbar to the end.',
  slider: element(
    'image-slider',
    { class: 'million', 'aria-label': 'Colours', columns: '2 md:3 lg:4', snap: 'slide', pagination: 'none' },
    element('slider-progress', { shape: 'scrollbar' }),
  ),
  theme: { '--slider-radius': '16px' },
  css: `
.million { height: 16rem; }
.million > div {
  display: grid;
  align-items: end;
  padding: 1rem;
  color: white;
  background: linear-gradient(oklch(65% 0.17 calc(var(--hue) + 40)), oklch(40% 0.14 var(--hue)));
  font-size: clamp(1.25rem, 3vw, 2rem);
  font-weight: 700;
}`,
  properties: {
    items: 'Array.from({ length: 1_000_000 }, (_, index) => index + 1)',
    renderItem: `(number) => {
  const tile = document.createElement('div');
  tile.textContent = number.toLocaleString();
  tile.style.setProperty('--hue', String((220 + number * 19) % 360));
  return tile;
}`,
  },
};
