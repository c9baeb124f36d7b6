import { controlsOf } from './support/manifest.js';
import { type Args, slider } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { type Story, story } from './support/story.js';

type Slider = HTMLElementTagNameMap['image-slider'];

export default {
  title: 'Slides from data',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args, []),
};

const photoAt = (index: number): (typeof LANDSCAPES)[number] => LANDSCAPES[index % LANDSCAPES.length];

function withScript(note: string, args: Args, script: (slider: Slider) => void): Story {
  const prepare = (box: Element): void => script(box.querySelector('image-slider')!);
  return { ...story(note, args), parameters: { note, prepare, photos: LANDSCAPES } };
}

export const Items = withScript(
  'From the `data` add-on: `slider.items = [{ src, alt, caption }, …]`.',
  { pagination: 'thumbnails', wrap: true },
  (slider) => (slider.items = LANDSCAPES.map(({ src, alt, title }) => ({ src, alt, caption: title }))),
);

export const AMillion = withScript(
  'A million numbers, and a `renderItem` that makes a slide of each. Press End.',
  { columns: '1 md:3', pagination: 'fraction', wrap: true, '--slider-aspect-ratio': '4 / 3' },
  (slider) => {
    slider.renderItem = (index: number) => {
      const { src, alt } = photoAt(index);
      const slide = Object.assign(document.createElement('slider-slide'), { src, alt });
      slide.append(
        Object.assign(document.createElement('p'), { slot: 'caption', textContent: `No. ${index + 1}` }),
      );
      return slide;
    };
    slider.items = Array.from({ length: 1_000_000 }, (_, index) => index);
  },
);

export const RenderedByThePage = withScript(
  'With `slide-count`, the page renders what `slider-range` asks for. See the Actions panel.',
  { 'slide-count': 5000, pagination: 'numbers' },
  (slider) =>
    slider.addEventListener('slider-range', ({ detail: { indexes } }) => {
      for (const slide of slider.querySelectorAll('slider-slide'))
        if (!indexes.includes(Number(slide.dataset.index))) slide.remove();
      for (const index of indexes) {
        if (slider.querySelector(`[data-index="${index}"]`)) continue;
        const { src, alt } = photoAt(index);
        const slide = Object.assign(document.createElement('slider-slide'), { src, alt });
        slide.dataset.index = `${index}`;
        slider.append(slide);
      }
    }),
);
