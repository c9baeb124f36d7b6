import type { ReactNode } from 'react';
import { loneBlock, NAME } from './lone-block.js';
import { Preview } from './preview.js';
import { settingsPanel } from './settings.js';
import { __, type Block, type EditProps, h, STORE, wp } from './wordpress.js';

const { BlockControls, InnerBlocks, MediaPlaceholder, MediaUpload } = wp.blockEditor;
const { Button, ToolbarButton } = wp.components;
const { createBlock, cloneBlock } = wp.blocks;

/** In any other layout, a selected Image measures its room with a sibling, which would be a slide. */
const ROW = { type: 'flex' };

interface Media {
  id?: number;
  url: string;
  alt?: string;
  caption?: string;
  sizes?: { large?: { url: string } };
}

const imageBlock = ({ id, url, alt, caption, sizes }: Media): Block =>
  createBlock('core/image', { id, alt, caption, sizeSlug: 'large', url: sizes?.large?.url ?? url });

function Edit({ clientId, attributes, setAttributes }: EditProps): ReactNode {
  const settings = attributes.imageSlider ?? {};
  const { isEmpty, lone, target } = wp.data.useSelect(
    (select) => {
      const store = select(STORE);
      const [first] = store.getBlockOrder(clientId);
      const lone = loneBlock(store, clientId);
      // Beside a lone block, anything new would turn all of that into one slide.
      const gallery = lone && lone === first && store.getBlockName(lone) === 'core/gallery' && lone;
      return { isEmpty: !first, lone, target: lone ? gallery || undefined : clientId };
    },
    [clientId],
  );
  const { children, ...holder } = wp.blockEditor.useInnerBlocksProps(
    {},
    { layout: ROW, orientation: 'horizontal', renderAppender: false },
  );
  const add = (added: Block[]): void =>
    wp.data.dispatch(STORE).insertBlocks(added, undefined, target!, added.length === 1);
  const addBlock = (): void => add([createBlock('core/paragraph')]);
  const library = {
    allowedTypes: ['image'],
    multiple: 'add',
    onSelect(media: Media[]): void {
      // An upload reports all its files as each goes on, and a file has an id once it is there.
      if (!media.every(({ id }) => id)) return;
      // The library may report one choice twice.
      const present = wp.data
        .select(STORE)
        .getBlocks(target!)
        .map((block) => block.attributes.id);
      add(media.filter(({ id }) => !present.includes(id)).map(imageBlock));
    },
  };
  return h(
    'figure',
    wp.blockEditor.useBlockProps(),
    settingsPanel(settings, (imageSlider) => setAttributes({ imageSlider })),
    h(
      BlockControls,
      { group: 'other' },
      target &&
        h(MediaUpload, {
          ...library,
          render: ({ open }: { open(): void }) => h(ToolbarButton, { onClick: open }, __('Add pictures')),
        }),
      !lone && h(ToolbarButton, { onClick: addBlock }, __('Add a slide')),
    ),
    isEmpty &&
      h(
        MediaPlaceholder,
        {
          ...library,
          accept: 'image/*',
          icon: 'slides',
          labels: {
            title: __('Image slider'),
            instructions: __('Choose pictures, or start with any block.'),
          },
        },
        h(
          Button,
          { variant: 'secondary', __next40pxDefaultSize: true, onClick: addBlock },
          __('Add a slide'),
        ),
      ),
    lone ? h('div', holder, children) : h(Preview, { settings, holder }, children),
  );
}

wp.blocks.registerBlockType(NAME, {
  edit: Edit,
  // No markup of its own, so that without the plugin the post is ordinary blocks.
  save: () => h(InnerBlocks.Content),
  transforms: {
    from: [
      {
        type: 'block',
        blocks: ['*'],
        isMultiBlock: true,
        isMatch: (_: unknown, blocks: Block[]) => blocks.length > 1,
        __experimentalConvert: (blocks: Block[]) =>
          createBlock(
            NAME,
            {},
            blocks.map((block) => cloneBlock(block)),
          ),
      },
    ],
    ungroup: (_: unknown, blocks: Block[]) => blocks,
  },
});
