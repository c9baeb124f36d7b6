// <blossom-carousel> with its own arrows and dots. It has no autoplay or progress bar.
// Its `repeat` attribute opened on the last slides and next() did not wrap, so this jumps back instead.
export default {
  restMs: 600, // native smooth scrolling
  html: (
    slides,
    options,
  ) => `<section aria-label="${options.label}"><blossom-carousel id="${options.id}" style="--columns:${options.columns}">
    ${slides.map((slide) => `<div data-blossom-slide>${slide}</div>`).join('')}</blossom-carousel>
    <div class="controls"><blossom-prev for="${options.id}"></blossom-prev>
    ${options.dots ? `<blossom-dots for="${options.id}"></blossom-dots>` : ''}<blossom-next for="${options.id}"></blossom-next></div></section>`,
  css: `
    @import '@blossom-carousel/web/style.css';
    blossom-carousel { display: grid; grid-auto-flow: column; grid-auto-columns: calc(100% / var(--columns)); scroll-snap-type: x mandatory }
    [data-blossom-slide] { scroll-snap-align: start }
    .controls { display: flex; justify-content: center; gap: 8px; height: 24px }`,
  reserve: () => `blossom-carousel { overflow: auto clip; scrollbar-width: none }`,
  js: `
    import '@blossom-carousel/web';
    export function mount(root, options) {
      const el = root.firstElementChild;
      const next = () => (el.scrollLeft + el.clientWidth < el.scrollWidth - 1 ? el.next() : el.scrollTo({ left: 0, behavior: 'instant' }));
      if (options.autoplay) setInterval(next, options.autoplay);
      return next;
    }`,
};
