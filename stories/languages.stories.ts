import { controlsOf } from './support/manifest.js';
import { type Args, captioned, slider } from './support/markup.js';
import { story } from './support/story.js';

export default {
  title: 'Languages',
  argTypes: controlsOf('image-slider'),
  render: (args: Args) => slider(args, captioned()),
};

export const Persian = story(
  'From the `locales` add-on. The names of the controls and the numbers follow `lang`.',
  {
    lang: 'fa',
    dir: 'rtl',
    pagination: 'numbers',
  },
);
