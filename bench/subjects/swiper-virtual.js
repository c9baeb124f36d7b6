// swiper/element with the Virtual module, for the long lists. The slides arrive as data, as in its docs.
// That is its cheapest form, but unlike the other subjects it has no slides in the page's HTML.
export default {
  metrics: ['start-1k', 'start-10k', 'move-1k', 'drag-1k', 'data-start', 'data-move'],
  html: (slides) => `<div><swiper-container init="false"></swiper-container>
    <script type="application/json">${JSON.stringify(slides)}</script></div>`,
  css: '',
  reserve: () => 'swiper-container:not(:defined) { display: block; aspect-ratio: 16 / 9 }',
  js: `
    import { register } from 'swiper/element';
    import { A11y, Keyboard, Navigation, Pagination, Virtual } from 'swiper/modules';
    import a11y from 'text:swiper/element/css/a11y';
    import navigation from 'text:swiper/element/css/navigation';
    import pagination from 'text:swiper/element/css/pagination';
    import virtual from 'text:swiper/element/css/virtual';
    register();
    function renderSlide(item) {
      const slide = document.createElement('swiper-slide');
      slide.append(window.imageOf(item));
      return slide;
    }
    export function mount(root, options) {
      const el = Object.assign(root.firstElementChild, {
        modules: [A11y, Keyboard, Navigation, Pagination, Virtual],
        injectStyles: [a11y, navigation, pagination, virtual],
        loop: true, speed: 300, slidesPerView: options.columns, navigation: true, keyboard: { enabled: true },
        pagination: { type: 'fraction' },
        virtual: options.items
          ? { enabled: true, slides: window.items, renderSlide }
          : { enabled: true, slides: JSON.parse(root.lastElementChild.textContent) },
      });
      el.initialize();
      return () => el.swiper.slideNext();
    }`,
};
