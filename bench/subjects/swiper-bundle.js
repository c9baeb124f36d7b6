// swiper/element/bundle, the import Swiper's docs lead with. Only its size is measured.
export default {
  metrics: ['size'],
  html: (slides) => `<swiper-container loop="true" navigation="true" pagination="true">
    ${slides.map((slide) => `<swiper-slide>${slide}</swiper-slide>`).join('')}</swiper-container>`,
  css: '',
  js: `
    import { register } from 'swiper/element/bundle';
    register();
    export const mount = (el) => () => el.swiper.slideNext();`,
};
