import type { ReactNode } from 'react';
import { groundOf } from './looks.js';
import { Preview } from './preview.js';
import type { Settings } from './settings/stored.js';
import { type EditProps, h, STORE, wp } from './wordpress.js';

const { blockEditor } = wp;
const GRID_CLASSES = ['wp-block-gallery', 'has-nested-images', 'blocks-gallery-grid'];

/** The page has none of these, which lay captions on the pictures. The Gallery writes them at every change. */
function keepGridClassesOff(box: HTMLElement): () => void {
  const gallery = box.querySelector('[data-type="core/gallery"]')!;
  const strip = (): void => GRID_CLASSES.forEach((name) => gallery.classList.toggle(name, false));
  const observer = new MutationObserver(strip);
  observer.observe(gallery, { attributeFilter: ['class'] });
  strip();
  return () => observer.disconnect();
}

/** As the page has it: the Gallery's colours and spacing around the slider, and its own caption after it. */
export function GalleryPreview(props: EditProps & { settings: Settings; children?: ReactNode }): ReactNode {
  const { clientId, attributes, settings, children } = props;
  const ref = wp.element.useRef<HTMLElement>(null);
  wp.element.useLayoutEffect(() => keepGridClassesOff(ref.current!), []);
  const ground = wp.data.useSelect((select) => groundOf(select(STORE), clientId), [clientId]);
  const looks = [
    blockEditor.__experimentalGetColorClassesAndStyles,
    blockEditor.__experimentalGetSpacingClassesAndStyles,
    blockEditor.__experimentalGetBorderClassesAndStyles,
  ].map((read) => read?.(attributes));
  const classes = ['wp-block wp-block-image-slider-slider', `align${attributes.align ?? 'none'}`];
  return h(
    'figure',
    {
      ref,
      className: [...classes, ...looks.map((look) => look?.className)].join(' '),
      style: Object.assign({ '--image-slider-ground': ground }, ...looks.map((look) => look?.style)),
    },
    h(Preview, { clientId, settings, selector: '.wp-block-image' }, children),
    // Keeps room for the real one, which editor.css lays here.
    !!attributes.caption?.length &&
      h(blockEditor.RichText.Content, {
        tagName: 'figcaption',
        className: 'wp-element-caption',
        style: { visibility: 'hidden' },
        value: attributes.caption,
      }),
  );
}
