import { controlsOf } from './support/manifest.js';
import { type Args, caption, slide, slider } from './support/markup.js';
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
