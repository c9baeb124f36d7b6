// Splide with its Auto Scroll extension.
import splide from './splide.js';

export default {
  ...splide,
  metrics: ['ticker'],
  js: `
    import Splide from '@splidejs/splide';
    import { AutoScroll } from '@splidejs/splide-extension-auto-scroll';
    export function mount(root, options) {
      new Splide(root, { type: 'loop', perPage: options.columns, arrows: false, pagination: false, autoScroll: { speed: 1 } })
        .mount({ AutoScroll });
    }`,
};
