// <slider-lightbox> around an article, from the CDN build.
import ours from './ours.js';

export default {
  ...ours,
  metrics: ['article-size', 'opening', 'opening-figure'],
  html: (slides) =>
    `<slider-lightbox>${slides.map((slide, index) => `<figure><a href="/img/0/${index}.jpg">${slide}</a></figure>`).join('')}</slider-lightbox>`,
  // Nothing is fetched until a picture is reached for.
  mount: () => {},
};
