// The pair that a shop uses today. PhotoSwipe's core is bundled in, since opening a picture downloads it.
import swiper from './swiper.js';

export default {
  ...swiper,
  metrics: ['lightbox-size'],
  css: `@import 'photoswipe/style.css'; ${swiper.css}`,
  js: `
    import PhotoSwipe from 'photoswipe';
    import Lightbox from 'photoswipe/lightbox';
    const lightbox = new Lightbox({ dataSource: [{ src: '/img/0/0.jpg', width: 960, height: 540 }], pswpModule: PhotoSwipe });
    lightbox.init();
    window.openLightbox = () => lightbox.loadAndOpen(0);
    ${swiper.js}`,
};
