// <image-slider> with `items`. The script fetches the add-on, as it would on a page.
import ours from './ours.js';

export default {
  ...ours,
  metrics: ['data-start', 'data-scale', 'data-move', 'data-memory'],
  html: (_, options) => ours.html([], options),
  mount: async (slider) => {
    Object.assign(slider, { items: window.items, renderItem: window.imageOf });
    while (!slider.slides?.length)
      await new Promise((resolve) => slider.addEventListener('slider-range', resolve));
    return () => slider.next();
  },
};
