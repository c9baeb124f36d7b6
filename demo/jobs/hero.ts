import { photo, type PhotoName } from './photos.js';
import { element, type Job, type Markup } from './tree.js';

const slide = (name: PhotoName, title: string, author: string): Markup =>
  photo(
    name,
    element(
      'p',
      { slot: 'caption' },
      element('strong', {}, title),
      element('span', {}, `Photo by ${author}`),
    ),
  );

export const hero: Job = {
  id: 'hero',
  title: 'A hero',
  lead: 'It plays by itself, waits under the pointer, and loads each picture just before its turn.',
  slider: element(
    'image-slider',
    {
      class: 'hero',
      'aria-label': 'Landscapes',
      autoplay: '',
      wrap: '',
      effect: 'parallax',
      arrows: 'hover',
      overlay: '',
    },
    slide('summit-sunset', 'Last light', 'Aitzol Berasategi'),
    slide('autumn-ridge', 'Aizkorri in autumn', 'Aitzol Berasategi'),
    slide('dandelions', 'Gone to seed', 'Clemens Engelhardt'),
    slide('mountain-trail', 'Picos de Europa', 'Aitzol Berasategi'),
    slide('forest-stream', 'Downstream', 'Aitzol Berasategi'),
    element('slider-progress', { shape: 'ring' }),
  ),
  theme: { '--slider-radius': '16px', '--slider-duration': '800ms' },
  css: `
.hero { height: clamp(26rem, 42vw, 32rem); }
.hero strong { display: block; font-size: clamp(1.25rem, 3vw, 2rem); line-height: 1.2; }`,
};
