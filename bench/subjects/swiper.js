// swiper/element with five modules. The bar is fed by autoplaytimeleft, like the "Autoplay progress" demo.
import { barCss, barHtml } from './controls.js';

export default {
  html: (slides, options) => `<div><swiper-container init="false">
    ${slides.map((slide) => `<swiper-slide>${slide}</swiper-slide>`).join('')}</swiper-container>${barHtml(options)}</div>`,
  css: barCss,
  reserve: (options) => `
    swiper-container:not(:defined) { display: flex; overflow: hidden }
    swiper-slide:not(:defined) { flex: 0 0 calc(100% / ${options.columns}) }`,
  js: `
    import { register } from 'swiper/element';
    import { A11y, Autoplay, Keyboard, Navigation, Pagination } from 'swiper/modules';
    import a11y from 'text:swiper/element/css/a11y';
    import navigation from 'text:swiper/element/css/navigation';
    import pagination from 'text:swiper/element/css/pagination';
    register();
    export function mount(root, options) {
      const el = Object.assign(root.firstElementChild, {
        modules: [A11y, Autoplay, Keyboard, Navigation, Pagination],
        injectStyles: [a11y, navigation, pagination],
        loop: true, speed: 300, slidesPerView: options.columns, navigation: true, keyboard: { enabled: true },
        pagination: options.dots ? { clickable: true } : { type: 'fraction' },
        autoplay: options.autoplay ? { delay: options.autoplay } : false,
      });
      const bar = root.querySelector('.bar');
      if (bar) el.addEventListener('swiperautoplaytimeleft', (e) => bar.style.setProperty('--progress', 1 - e.detail[2]));
      el.initialize();
      return () => el.swiper.slideNext();
    }`,
};
