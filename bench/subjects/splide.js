// Splide with its default theme and built-in arrows, dots and progress bar.
export default {
  html: (
    slides,
    options,
  ) => `<section class="splide" aria-label="${options.label}"><div class="splide__track">
    <div class="splide__list">${slides.map((slide) => `<div class="splide__slide">${slide}</div>`).join('')}</div></div>
    ${options.progress ? '<div class="splide__progress"><div class="splide__progress__bar"></div></div>' : ''}</section>`,
  css: `@import '@splidejs/splide/css';`,
  reserve: (options) => `
    .splide:not(.is-initialized) { visibility: visible }
    .splide:not(.is-initialized) .splide__slide { width: calc(100% / ${options.columns}) }`,
  js: `
    import Splide from '@splidejs/splide';
    export function mount(root, options) {
      const splide = new Splide(root, {
        type: 'loop', speed: 300, perPage: options.columns, perMove: 1, pagination: options.dots,
        autoplay: !!options.autoplay, interval: options.autoplay,
      }).mount();
      return () => splide.go('>');
    }`,
};
