// <wa-carousel>, cherry-picked, with the default theme only (not all of webawesome.css). No progress bar.
export default {
  restMs: 600, // native smooth scrolling
  html: (
    slides,
    options,
  ) => `<wa-carousel loop navigation ${options.mouseDrag ? 'mouse-dragging' : ''} ${options.dots ? 'pagination' : ''} slides-per-page="${options.columns}"
    ${options.autoplay ? `autoplay autoplay-interval="${options.autoplay}"` : ''}>
    ${slides.map((slide) => `<wa-carousel-item>${slide}</wa-carousel-item>`).join('')}</wa-carousel>`,
  css: `@import '@awesome.me/webawesome/dist/styles/themes/default.css';`,
  reserve: (options) => `
    wa-carousel { aspect-ratio: 16 / ${9 / options.columns} }
    wa-carousel:not(:defined) { display: flex; overflow: hidden }
    wa-carousel-item:not(:defined) { flex: 0 0 calc(100% / ${options.columns}) }`,
  js: `
    import '@awesome.me/webawesome/dist/components/carousel/carousel.js';
    import '@awesome.me/webawesome/dist/components/carousel-item/carousel-item.js';
    export async function mount(el) {
      await el.updateComplete;
      return () => el.next();
    }`,
};
