import type { ReactNode } from 'react';
import { addPictures, type Media } from './add-pictures.js';
import { nextBanner } from './banners.js';
import { given } from './looks.js';
import { type StartingPoint, STARTING_POINTS, startingPointOf } from './starting-points.js';
import { __, type EditProps, h, STORE, wp } from './wordpress.js';

const { Button, Flex } = wp.components;

/** What a starting point leaves as its owner has set it. */
const KEPT = ['label', 'arrow-color', 'arrow-background', 'dot-color', 'arrows-side'];

export const addSlide = (slider: string): void =>
  wp.data
    .dispatch(STORE)
    .insertBlocks([nextBanner(slider) ?? wp.blocks.createBlock('core/paragraph')], undefined, slider, true);

const showError = (message: unknown): void =>
  wp.data.dispatch('core/notices').createErrorNotice(`${message}`, { type: 'snackbar' });

/** What an empty slider shows: ways to add pictures, and the starting points. */
export function Placeholder({ clientId, attributes, setAttributes }: EditProps): ReactNode {
  const chosen = startingPointOf(attributes.imageSlider ?? {});
  function start({ attributes: { align, imageSlider }, innerBlocks = [] }: StartingPoint): void {
    const kept = given(Object.fromEntries(KEPT.map((name) => [name, attributes.imageSlider?.[name]])));
    setAttributes({ align, imageSlider: { ...imageSlider, ...kept } });
    wp.data
      .dispatch(STORE)
      .replaceInnerBlocks(clientId, wp.blocks.createBlocksFromInnerBlocksTemplate(innerBlocks));
  }
  const button = (label: string, props: object): ReactNode =>
    h(Button, { key: label, __next40pxDefaultSize: true, ...props }, label);
  const caption = __('Or start from:', 'image-slider');
  return h(
    wp.blockEditor.MediaPlaceholder,
    {
      accept: 'image/*',
      allowedTypes: ['image'],
      multiple: 'add',
      handleUpload: false,
      onSelect: (pictures: ArrayLike<Media | File>) => addPictures(clientId, pictures),
      onError: showError,
      labels: {
        title: chosen?.title ?? __('Image slider', 'image-slider'),
        instructions: __('Choose pictures, or start with any block.', 'image-slider'),
      },
    },
    button(__('Add a slide', 'image-slider'), { variant: 'secondary', onClick: () => addSlide(clientId) }),
    h(
      Flex,
      { role: 'group', 'aria-label': caption, justify: 'flex-start', gap: 1, wrap: true },
      h('span', { 'aria-hidden': true }, caption),
      STARTING_POINTS.map((point) =>
        button(point.title, {
          variant: 'tertiary',
          isPressed: point === chosen,
          onClick: () => start(point),
        }),
      ),
    ),
  );
}
