// "Show as a slider", on the Gallery and on the blocks that list posts or products.
import type { ComponentType, ReactNode } from 'react';
import { FACTS, GALLERY, SWITCHED } from './facts.js';
import { GalleryPreview } from './gallery.js';
import { sliderOf } from './lone-block.js';
import { gapIn, given, looksIn, sizesIn } from './looks.js';
import { Preview } from './preview.js';
import { settingsPanels } from './settings/panels.js';
import { sizePanel } from './settings/size-panel.js';
import { perWidth, type Settings } from './settings/stored.js';
import { storing, switchedSettings } from './storage.js';
import { __, type Block, type EditProps, h, STORE, wp } from './wordpress.js';

/** How many columns WordPress gives a grid by itself, and the most that suit a tablet. */
const USUAL_COLUMNS = 3;

const listsWith = (template: string): string[] =>
  Object.keys(FACTS.lists).filter((name) => FACTS.lists[name]!.template === template);

/** A Gallery, or the template block of a list. */
function Slides({ children, ...props }: EditProps & { children?: ReactNode }): ReactNode {
  const { clientId, name, attributes } = props;
  const { kind, slider } = wp.data.useSelect(
    (select) => {
      const store = select(STORE);
      const [block] =
        name === GALLERY ? [clientId] : store.getBlockParentsByBlockName(clientId, listsWith(name), true);
      return {
        kind: block ? FACTS.lists[store.getBlockName(block)] : undefined,
        slider: sliderOf(store, block),
      };
    },
    [clientId],
  );
  if (!slider) return children;
  const switched = switchedSettings(slider);
  const own = switched ? given(switched) : { ...looksIn(slider.style), ...given(slider.imageSlider) };
  if (!kind)
    return h(GalleryPreview, { ...props, settings: { ...sizesIn(attributes.style), ...own } }, children);
  const settings = { ...kind.defaults, ...gapIn(attributes.style), ...own };
  // Until its items have come, or if there are none, the list is a paragraph that says so.
  return h(Preview, { clientId, settings, selector: `.${kind.item}, p.${kind.list}` }, children);
}

/** As on the page, for a row of posts that asks for it. */
function withoutCurrentPost(props: EditProps): EditProps {
  const { query } = props.context;
  const post = wp.data.select('core/editor')?.getCurrentPostId();
  if (!query?.excludeCurrent || typeof post !== 'number') return props;
  const exclude = [...(query.exclude ?? []), post];
  return { ...props, context: { ...props.context, query: { ...query, exclude } } };
}

const descendants = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) => [block, ...descendants(block.innerBlocks)]);

/** How many columns a block has while it is no slider. */
function columnsOf({ clientId, name, attributes }: EditProps): number {
  const inner = wp.data.select(STORE).getBlocks(clientId);
  // With all of its pictures in view, the switch would seem to do nothing.
  if (name === GALLERY) return attributes.columns ?? (inner.length > USUAL_COLUMNS ? USUAL_COLUMNS : 1);
  const template = descendants(inner).find((block) => block.name === FACTS.lists[name]!.template);
  const [layout, display] = [template?.attributes.layout, attributes.displayLayout];
  if (layout?.type === 'grid') return layout.columnCount ?? USUAL_COLUMNS;
  return (display?.type !== 'list' && display?.columns) || 1;
}

/** Never empty, which PHP would store as a list. */
function firstSettings(props: EditProps): Settings {
  const count = columnsOf(props);
  const columns = { phone: '1', tablet: `${Math.min(count, USUAL_COLUMNS)}`, desktop: `${count}` };
  return { columns: perWidth(columns, '') };
}

function switchPanels(props: EditProps): ReactNode {
  const { name, attributes, setAttributes } = props;
  const settings = switchedSettings(attributes);
  const change = (changes: Settings): void =>
    setAttributes(
      storing(attributes, { ...(attributes.metadata?.imageSlider ?? firstSettings(props)), ...changes }),
    );
  const toggle = h(wp.components.ToggleControl, {
    __nextHasNoMarginBottom: true,
    label: __('Show as a slider', 'image-slider'),
    checked: !!settings,
    onChange: (on: boolean) => change({ off: !on || undefined }),
  });
  const form = settings && { settings, change, defaults: FACTS.lists[name]?.defaults };
  return settingsPanels(form, toggle, form && sizePanel(form, name !== GALLERY));
}

wp.hooks.addFilter(
  'editor.BlockEdit',
  'image-slider',
  (Edit: ComponentType<EditProps>) =>
    (props: EditProps): ReactNode => {
      const block = h(Edit, props.name === 'core/post-template' ? withoutCurrentPost(props) : props);
      return h(
        wp.element.Fragment,
        null,
        props.name === GALLERY || listsWith(props.name).length ? h(Slides, props, block) : block,
        SWITCHED.includes(props.name) && switchPanels(props),
      );
    },
);
