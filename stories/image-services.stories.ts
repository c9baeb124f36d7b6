import { controlsOf } from './support/manifest.js';
import { type Args, caption, slide, slider } from './support/markup.js';
import { photo } from './support/photos.js';
import { BASE, MAX_SLIDER_WIDTH, SIZED_PHOTOS, sepiaLoader, TRANSFORMATIONS } from './support/renditions.js';
import { type Story, story } from './support/story.js';

// A static build holds only the renditions that were made ahead, and these would ask for others.
const NEEDS_ORIGIN =
  /^(image-base|transformation|crop|gravity|quality|orientation|--slider-(aspect-ratio|fit))$/;

const sized = (args: Args, children: string[]): string =>
  slider({ ...args, style: `max-width: ${MAX_SLIDER_WIDTH}px` }, children);

const byId = (args: Args = {}): string[] => SIZED_PHOTOS.map((src) => slide(photo(src), { src, ...args }));

export default {
  title: 'Image services',
  argTypes: controlsOf('image-slider'),
  parameters: { controls: { exclude: import.meta.env.DEV ? [] : NEEDS_ORIGIN } },
  render: (args: Args) => sized(args, byId()),
};

export const ImageBase = story(
  'Each `src` is a public ID, which the origin crops and sizes to fit its slide.',
  { 'image-base': BASE },
);

export const BlurPlaceholder = story(
  '`placeholder="blur"` shows a 32 px rendition first. Throttle the network to see it for longer.',
  { 'image-base': BASE },
  (args) => sized(args, byId({ placeholder: 'blur' })),
);

export const Transformations = story(
  'One photograph, with another `transformation` on each slide.',
  { 'image-base': BASE, effect: 'fade', wrap: true },
  (args) => {
    const [src] = SIZED_PHOTOS;
    return sized(
      args,
      [undefined, ...TRANSFORMATIONS].map((transformation) =>
        slide(photo(src), { src, transformation }, [caption(transformation ?? 'Unchanged')]),
      ),
    );
  },
);

export const Loader: Story = {
  parameters: {
    note: 'The `loader` property turns `{ src, width, height }` into an address. This one asks for sepia.',
    prepare: (example: HTMLElement) => (example.querySelector('image-slider')!.loader = sepiaLoader),
  },
};
