// <image-slider> as the README writes it, with the lazy script. It keeps its dots on the long lists, where the peers go without.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export default {
  dir: resolve(process.env.SLIDER_DIST || fileURLToPath(new URL('../../dist/cdn', import.meta.url))),
  stylesheet: 'image-slider.css',
  script: 'image-slider.lazy.js',
  html: (slides, options) => `<image-slider aria-label="${options.label}" wrap style="--slider-duration:300ms"
    ${options.lightbox ? 'lightbox' : ''} ${options.ticker ? 'ticker' : ''} ${options.free ? 'snap="none"' : ''}
    ${options.autoplay ? `autoplay interval="${options.autoplay}"` : ''} ${options.columns > 1 ? `columns="${options.columns}" step="1"` : ''}>
    ${slides.join('')}
    ${options.progress ? '<slider-progress></slider-progress>' : ''}</image-slider>`,
  // Asking a slider anything would wake it, so only the first is waited for, and only by looking at it.
  mount: async (slider) => {
    if (slider.localName === 'image-slider') await customElements.whenDefined('image-slider');
    while (
      slider === document.querySelector('image-slider') &&
      !slider.shadowRoot?.querySelector('.frame, .track slot')
    )
      await new Promise((resolve) => setTimeout(resolve, 4));
    return () => slider.next();
  },
};
