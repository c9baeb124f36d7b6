import { controlsOf } from './support/manifest.js';
import { type Args, image, slider } from './support/markup.js';
import { LANDSCAPES } from './support/photos.js';
import { story } from './support/story.js';

const HEAD =
  '<!doctype html><meta name="color-scheme" content="light dark">' +
  '<link rel="stylesheet" href="cdn/image-slider.css"><body style="margin: 0">';

/** Moves the example into a frame that may run no script. */
function sandbox(example: HTMLElement): void {
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'A page without JavaScript',
    sandbox: 'allow-same-origin',
    srcdoc: HEAD + example.innerHTML,
    style: 'display: block; width: 100%; border: 0',
  });
  frame.addEventListener('load', () => {
    const { body } = frame.contentDocument!;
    new ResizeObserver(() => requestAnimationFrame(() => (frame.height = `${body.offsetHeight}`))).observe(
      body,
    );
  });
  example.replaceChildren(frame);
}

export default {
  title: 'Without JavaScript',
  tags: ['no-script'],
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
