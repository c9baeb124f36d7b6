// The page swaps a small file for one that suits the slide. The editor shows that one too, and stores what was chosen.
import type { ComponentType, ReactNode } from 'react';
import { NAME } from './facts.js';
import { sliderOf } from './lone-block.js';
import { type EditProps, h, STORE, wp } from './wordpress.js';

const SMALL = ['thumbnail', 'medium'];

function useLargeFile({
  clientId,
  name,
  attributes: { id, sizeSlug, width },
}: EditProps): string | undefined {
  const isSmall = name === 'core/image' && !!id && !width && SMALL.includes(sizeSlug!);
  return wp.data.useSelect(
    (select) => {
      if (!isSmall) return undefined;
      const store = select(STORE);
      const isInSlider =
        store.getBlockParentsByBlockName(clientId, NAME, true).length ||
        sliderOf(store, store.getBlockRootClientId(clientId));
      const media = isInSlider
        ? select('core').getEntityRecord('root', 'media', id, { context: 'view' })
        : undefined;
      return media?.media_details.sizes?.large?.source_url ?? media?.source_url;
    },
    [clientId, id, isSmall],
  );
}

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider/small-pictures',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode => {
      const url = useLargeFile(props);
      return h(Edit, url ? { ...props, attributes: { ...props.attributes, url } } : props);
    },
);
