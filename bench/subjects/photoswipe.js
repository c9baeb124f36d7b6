// PhotoSwipe alone, with no plugin. Its core is bundled in, since opening a picture downloads it.
const linkTo = (slide, index) =>
  `<a href="/img/0/${index}.jpg" data-pswp-width="960" data-pswp-height="540">${slide}</a>`;

export default {
  metrics: ['article-size', 'opening'],
  html: (slides) =>
    `<article>${slides.map((slide, index) => `<figure>${linkTo(slide, index)}</figure>`).join('')}</article>`,
  css: `@import 'photoswipe/style.css';`,
  js: `
    import PhotoSwipe from 'photoswipe';
    import Lightbox from 'photoswipe/lightbox';
    export const mount = (gallery) => new Lightbox({ gallery, children: 'a', pswpModule: PhotoSwipe }).init();`,
};
