// <image-slider> as a grid with a lightbox, from the CDN build.
import ours from './ours.js';

export default {
  ...ours,
  metrics: ['opening'],
  html: (slides) =>
    `<image-slider aria-label="Photos" layout="grid" columns="4" lightbox>${slides.join('')}</image-slider>`,
};
