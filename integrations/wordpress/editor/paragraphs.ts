// A paragraph of spaces is no slide, so typing one first would take it from under the caret. A box around it stays.
import type { ComponentType, ReactNode } from 'react';
import { NAME } from './facts.js';
import { type EditProps, h, STORE, wp } from './wordpress.js';

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider/paragraphs',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode => {
      const store = wp.data.select(STORE);
      const isSlide =
        props.name === 'core/paragraph' &&
        store.getBlockName(store.getBlockRootClientId(props.clientId)) === NAME;
      return isSlide ? h('div', { className: 'image-slider-paragraph' }, h(Edit, props)) : h(Edit, props);
    },
);
