import type { ReactNode } from 'react';
import { addPictures, type Media } from './add-pictures.js';
import { withoutHeight } from './banners.js';
import { FACTS, NAME } from './facts.js';
import { loneBlock } from './lone-block.js';
import { given, looksIn } from './looks.js';
import { addSlide, Placeholder } from './placeholder.js';
import { Preview } from './preview.js';
import { settingsPanels } from './settings/panels.js';
import type { Settings } from './settings/stored.js';
import { EXAMPLE, STARTING_POINTS } from './starting-points.js';
import { __, type Block, type EditorStore, type EditProps, h, STORE, wp } from './wordpress.js';

const { BlockControls, InnerBlocks, MediaUpload, MediaUploadCheck } = wp.blockEditor;
const { DropZone, ToolbarButton } = wp.components;
const { createBlock, cloneBlock } = wp.blocks;

/** In any other layout, a selected Image measures its room with a sibling, which would be a slide. */
const ROW = { type: 'flex' };

/** The block that takes new pictures. Beside a lone block, anything new would turn all of that into one slide. */
function targetOf(store: EditorStore, slider: string, lone?: string): string | undefined {
  if (!lone) return slider;
  const isOwn = !store
    .getBlockParentsByBlockName(lone, 'core/block', true)
    .some((pattern) => store.getBlockParentsByBlockName(pattern, NAME, true).includes(slider));
  return isOwn && store.getBlockName(lone) === 'core/gallery' ? lone : undefined;
}

function Edit(props: EditProps): ReactNode {
  const { clientId, attributes, setAttributes } = props;
  const settings = { ...looksIn(attributes.style), ...given(attributes.imageSlider) };
  // The height is among the block's own styles.
  const change = (changes: Settings): void =>
    setAttributes({
      imageSlider: { ...attributes.imageSlider, ...changes },
      ...('height' in changes && withoutHeight(attributes)),
    });
  const { isEmpty, isOfPictures, lone, target, defaults } = wp.data.useSelect(
    (select) => {
      const store = select(STORE);
      const slides = store.getBlockOrder(clientId);
      const lone = loneBlock(store, clientId);
      return {
        isEmpty: !slides.length,
        isOfPictures: slides.every((slide) => store.getBlockName(slide) === 'core/image'),
        lone,
        defaults: lone ? FACTS.lists[store.getBlockName(lone)]?.defaults : undefined,
        target: targetOf(store, clientId, lone),
      };
    },
    [clientId],
  );
  const { children, ...holder } = wp.blockEditor.useInnerBlocksProps(
    {},
    { layout: ROW, orientation: 'horizontal', renderAppender: false },
  );
  const add = (pictures: ArrayLike<Media | File>): void => addPictures(target!, pictures);
  const library = h(MediaUpload, {
    allowedTypes: ['image'],
    multiple: 'add',
    onSelect: add,
    render: ({ open }: { open(): void }) =>
      h(ToolbarButton, { onClick: open }, __('Add pictures', 'image-slider')),
  });
  return h(
    'figure',
    wp.blockEditor.useBlockProps(),
    settingsPanels({ settings, change, defaults }),
    target &&
      h(
        BlockControls,
        { group: 'other' },
        h(MediaUploadCheck, null, library),
        !lone && h(ToolbarButton, { onClick: () => addSlide(clientId) }, __('Add a slide', 'image-slider')),
      ),
    isEmpty && h(Placeholder, props),
    lone ? h('div', holder, children) : h(Preview, { clientId, settings, holder }, children),
    // WordPress would make one Gallery, and so one slide, of several files.
    !isEmpty && isOfPictures && h(MediaUploadCheck, null, h(DropZone, { onFilesDrop: add })),
  );
}

wp.blocks.registerBlockType(NAME, {
  edit: Edit,
  example: EXAMPLE,
  // No markup of its own, so that without the plugin the post is ordinary blocks.
  save: () => h(InnerBlocks.Content),
  variations: STARTING_POINTS.map((point) => ({ ...point, scope: ['inserter'] })),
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
