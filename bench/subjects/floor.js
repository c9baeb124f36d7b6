// No library: CSS scroll-snap plus the controls of controls.js. Jumps back at the end instead of looping.
import * as controls from './controls.js';

export default {
  restMs: 600, // native smooth scrolling has no duration setting
  cannot: { drag: 'cannot be dragged with a mouse', 'drag-1k': 'cannot be dragged with a mouse' },
  html: (slides, options) => `<section aria-label="${options.label}" style="--columns:${options.columns}">
    <div class="track" tabindex="0">${slides.map((slide) => `<div>${slide}</div>`).join('')}</div>
    ${controls.html(options)}${controls.barHtml(options)}</section>`,
  css: `
    .track { display: flex; overflow-x: auto; scroll-snap-type: x mandatory; scrollbar-width: none }
    .track > * { flex: 0 0 calc(100% / var(--columns)); scroll-snap-align: start }
    ${controls.css}${controls.barCss}`,
  js: `${controls.js}
    export function mount(root, options) {
      const track = root.firstElementChild, count = track.children.length, stops = count - options.columns + 1;
      const width = () => track.clientWidth / options.columns;
      const index = () => Math.round(track.scrollLeft / width());
      const go = (i) => track.scrollTo({ left: ((i + stops) % stops) * width(), behavior: i < stops ? 'smooth' : 'instant' });
      const next = () => go(index() + 1);
      const mark = controls(root, stops, () => go(index() - 1), next, go);
      track.onscrollend = () => mark(index());
      if (options.autoplay) setInterval(next, options.autoplay);
      if (options.progress) root.querySelector('.bar').style.animation = 'bar linear infinite ' + options.autoplay + 'ms';
      return next;
    }`,
};
