// Embla with its auto-scroll plugin for the ticker, and with dragFree for the fling.
import embla from './embla.js';

export default {
  ...embla,
  metrics: ['ticker', 'fling'],
  js: `
    import Embla from 'embla-carousel';
    import AutoScroll from 'embla-carousel-auto-scroll';
    export function mount(root, options) {
      Embla(root.firstElementChild, { loop: true, dragFree: true, align: 'start' },
        options.ticker ? [AutoScroll({ speed: 1, startDelay: 0 })] : []);
    }`,
};
