// A slider of Covers, such as the Hero: a new slide is another banner, and all have one height.
import type { ComponentType, ReactNode } from 'react';
import type { Media } from './add-pictures.js';
import { NAME } from './facts.js';
import { type Attributes, type Block, type EditProps, h, STORE, wp } from './wordpress.js';

const COVER = 'core/cover';
/** The overlay's opacity with which WordPress itself lets a new picture show. */
const DIM_ON_PICTURE = 50;
const NO_MEDIA = {
  url: undefined,
  id: undefined,
  alt: '',
  focalPoint: undefined,
  useFeaturedImage: false,
  backgroundType: 'image',
};

/** A copy of the slider's last banner, with this picture or none. Nothing if it has other slides too. */
export function nextBanner(slider: string, picture?: Media): Block | undefined {
  const slides = wp.data.select(STORE).getBlocks(slider);
  const last = slides.at(-1);
  if (!last || slides.some(({ name }) => name !== COVER)) return undefined;
  const { dimRatio } = last.attributes;
  return wp.blocks.cloneBlock(last, {
    ...NO_MEDIA,
    ...(picture && { url: picture.url, id: picture.id, alt: picture.alt ?? '' }),
    dimRatio: picture ? (dimRatio === 100 ? DIM_ON_PICTURE : dimRatio) : 100,
  });
}

/** The attributes of a slider block with no height of its own. */
export function withoutHeight({ style }: Attributes): Attributes {
  const { dimensions, ...rest } = style ?? {};
  return dimensions ? { style: Object.keys(rest).length ? rest : undefined } : {};
}

/** The tallest slide sets the height, so lowering one alone would change nothing. It is one step to undo. */
function changeBanner(banner: string, slider: string, changes: Attributes): void {
  const store = wp.data.select(STORE);
  const { minHeight, minHeightUnit } = { ...store.getBlockAttributes(banner), ...changes };
  const byBlock: Record<string, Attributes> = {};
  for (const { name, clientId } of store.getBlocks(slider))
    if (name === COVER) byBlock[clientId] = { minHeight, minHeightUnit, ...(clientId === banner && changes) };
  // The slider's own height or shape would hold in place of the new one.
  const own = store.getBlockAttributes(slider)!;
  if (minHeight)
    byBlock[slider] = { ...withoutHeight(own), imageSlider: { ...own.imageSlider, ratio: undefined } };
  wp.data.dispatch(STORE).updateBlockAttributes(Object.keys(byBlock), byBlock, true);
}

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider/banners',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode => {
      if (props.name !== COVER) return h(Edit, props);
      function setAttributes(changes: Attributes): void {
        const store = wp.data.select(STORE);
        const parent = store.getBlockRootClientId(props.clientId);
        const isHeight = 'minHeight' in changes || 'minHeightUnit' in changes;
        if (isHeight && store.getBlockName(parent) === NAME) changeBanner(props.clientId, parent, changes);
        else props.setAttributes(changes);
      }
      return h(Edit, { ...props, setAttributes });
    },
);
