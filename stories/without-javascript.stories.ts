import { moveIntoFrame } from './support/frame.js';
import { controlsOf } from './support/manifest.js';
import { type Args, image, slider } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { story } from './support/story.js';

/** Moves the example into a frame that may run no script. */
function sandbox(example: HTMLElement): void {
  const frame = moveIntoFrame(example, 'A page without JavaScript');
  frame.sandbox.add('allow-same-origin');
  frame.addEventListener('load', () => {
    const { body } = frame.contentDocument!;
    new ResizeObserver(() => requestAnimationFrame(() => (frame.height = `${body.offsetHeight}`))).observe(
      body,
    );
  });
}

export default {
  title: 'Without JavaScript',
  tags: ['framed', 'no-script'],
  argTypes: controlsOf('image-slider'),
  args: { '--slider-aspect-ratio': '16 / 9' },
  parameters: { prepare: sandbox },
  render: (args: Args) =>
    slider(
      args,
      LANDSCAPES.map((photo) => image(photo)),
    ),
};

export const Scroller = story(
  'The stylesheet alone makes a scroller that snaps, with arrows and dots where the browser can draw them.',
);

export const Columns = story('`columns` needs no script either.', {
  columns: '2',
  '--slider-aspect-ratio': '1',
});

export const Cards = story('Scrolling drives the stack, in browsers with scroll-driven animations.', {
  effect: 'cards',
});
