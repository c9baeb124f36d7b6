// Embla + autoplay plugin. The bar is a CSS animation restarted on autoplay:timerset, like the docs' example.
import * as controls from './controls.js';

export default {
  restMs: 600, // a spring, not a timed transition; duration 20 is the fastest its docs recommend
  html: (
    slides,
    options,
  ) => `<section aria-label="${options.label}" style="--columns:${options.columns}"><div class="embla__viewport">
    <div class="embla__container">${slides.map((slide) => `<div class="embla__slide">${slide}</div>`).join('')}</div></div>
    ${controls.html(options)}${controls.barHtml(options)}</section>`,
  css: `
    .embla__viewport { overflow: hidden }
    .embla__container { display: flex; touch-action: pan-y pinch-zoom }
    .embla__slide { flex: 0 0 calc(100% / var(--columns)); min-width: 0 }
    ${controls.css}${controls.barCss}`,
  js: `
    import Embla from 'embla-carousel';
    import Autoplay from 'embla-carousel-autoplay';
    ${controls.js}
    export function mount(root, options) {
      const api = Embla(root.firstElementChild, { loop: true, duration: 20, align: 'start' },
        options.autoplay ? [Autoplay({ delay: options.autoplay })] : []);
      const mark = controls(root, api.scrollSnapList().length, api.scrollPrev, api.scrollNext, api.scrollTo);
      api.on('select', () => mark(api.selectedScrollSnap()));
      const bar = root.querySelector('.bar');
      if (bar) {
        const restart = () => {
          bar.style.animation = 'none';
          requestAnimationFrame(() => setTimeout(() => (bar.style.animation = 'bar linear ' + options.autoplay + 'ms')));
        };
        api.on('autoplay:timerset', restart);
        restart();
      }
      return () => api.scrollNext();
    }`,
};
