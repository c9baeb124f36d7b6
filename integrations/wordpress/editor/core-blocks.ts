// "Show as a slider", on the Gallery and Query Loop blocks.
import type { ComponentType, ReactNode } from 'react';
import { Preview } from './preview.js';
import { settingsPanel } from './settings.js';
import { SELECTORS } from './slider-block.js';
import { __, type EditProps, h, wp } from './wordpress.js';

const QUERY_CONTEXT = 'image-slider/query';

type BlockType = { attributes?: object; providesContext?: object; usesContext?: string[] };

wp.hooks.addFilter(
  'blocks.registerBlockType',
  'image-slider',
  (type: BlockType, name: string): BlockType => ({
    ...type,
    ...(SELECTORS[name] && { attributes: { ...type.attributes, imageSlider: { type: 'object' } } }),
    ...(name === 'core/query' && {
      providesContext: { ...type.providesContext, [QUERY_CONTEXT]: 'imageSlider' },
    }),
    ...(name === 'core/post-template' && { usesContext: [...(type.usesContext ?? []), QUERY_CONTEXT] }),
  }),
);

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode => {
      const { name, attributes, context, setAttributes } = props;
      const block = h(Edit, props);
      if (name === 'core/post-template' && context[QUERY_CONTEXT])
        return h(Preview, { settings: context[QUERY_CONTEXT], selector: SELECTORS['core/query'] }, block);
      if (!SELECTORS[name]) return block;

      const settings = attributes.imageSlider;
      const toggle = h(wp.components.ToggleControl, {
        __nextHasNoMarginBottom: true,
        label: __('Show as a slider'),
        checked: !!settings,
        // Never empty, which PHP would store as a list.
        onChange: (on: boolean) => setAttributes({ imageSlider: on ? { ratio: '3/2' } : undefined }),
      });
      const className = `wp-block align${attributes.align ?? 'none'}`;
      return h(
        wp.element.Fragment,
        null,
        settings && name === 'core/gallery'
          ? h('div', { className }, h(Preview, { settings, selector: SELECTORS[name] }, block))
          : block,
        settingsPanel(settings, (imageSlider) => setAttributes({ imageSlider }), toggle),
      );
    },
);
