// keen-slider. Arrows, dots and autoplay are added here, as in its examples; it has no progress bar.
import * as controls from './controls.js';

export default {
  html: (slides, options) => `<section aria-label="${options.label}">
    <div class="keen-slider">${slides.map((slide) => `<div class="keen-slider__slide">${slide}</div>`).join('')}</div>
    ${controls.html(options)}</section>`,
  css: `@import 'keen-slider/keen-slider.min.css'; ${controls.css}`,
  reserve: (options) => `.keen-slider__slide { min-width: calc(100% / ${options.columns}) }`,
  js: `
    import KeenSlider from 'keen-slider';
    ${controls.js}
    export function mount(root, options) {
      const slider = new KeenSlider(root.firstElementChild, {
        loop: true, slides: { perView: options.columns }, defaultAnimation: { duration: 300 },
      });
      const mark = controls(root, slider.slides.length, slider.prev, slider.next, slider.moveToIdx);
      slider.on('slideChanged', () => mark(slider.track.details.rel));
      if (options.autoplay) {
        let timer;
        const arm = () => { clearTimeout(timer); timer = setTimeout(slider.next, options.autoplay); };
        slider.on('dragStarted', () => clearTimeout(timer));
        slider.on('animationEnded', arm);
        arm();
      }
      return () => slider.next();
    }`,
};
