import { controlsOf } from './support/manifest.js';
import { type Args, caption, captioned, slide, slider } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { story } from './support/story.js';

export default {
  title: 'Effects',
  argTypes: controlsOf('image-slider'),
  args: { wrap: true },
  render: (args: Args) => slider(args),
};

export const Slide = story('The default, and the only effect that takes `columns`.', { effect: 'slide' });

export const Fade = story('One picture dissolves into the next.', { effect: 'fade' });

export const Zoom = story('A fade with a change of scale.', { effect: 'zoom' });

export const Parallax = story('The picture moves more slowly than its frame.', { effect: 'parallax' });

export const Cards = story('A stack. Click a card at the side to bring it forward.', {
  effect: 'cards',
  '--slider-aspect-ratio': '4 / 3',
});

export const EffectPerSlide = story('The `effect` of a slide says how it arrives.', {}, (args) =>
  slider(
    args,
    ['slide', 'fade', 'zoom', 'parallax'].map((effect, at) =>
      slide(LANDSCAPES[at], { effect }, [caption(effect)]),
    ),
  ),
);

export const Coverflow = story('From the `effects` add-on. Click a neighbour to bring it forward.', {
  effect: 'coverflow',
  '--slider-aspect-ratio': '4 / 3',
});

export const Flip = story('From the `effects` add-on. The next picture is on the back.', { effect: 'flip' });

export const Cube = story('From the `effects` add-on. Drag it slowly.', { effect: 'cube' });

customElements.whenDefined('image-slider').then((ImageSlider) =>
  ImageSlider.defineEffect('toss', (offset: number) => ({
    transform: `translateX(${offset * 100}%) rotate(${offset * 12}deg)`,
    opacity: 1 - offset ** 2,
  })),
);

export const YourOwn = story('Made with `defineEffect`, from a transform and an opacity.', {
  effect: 'toss',
});

export const Offsets = story(
  'The captions read `--slider-offset`, and so move faster than their pictures.',
  { offsets: true, wrap: true },
  (args) =>
    `<style>.layers p { translate: calc(var(--slider-offset, 0) * 50%); }</style>\n${slider({ class: 'layers', ...args }, captioned())}`,
);
