import { sliderOf } from '../../core/api.js';
import { reflected } from '../../dom/attributes.js';
import type { ItemKey, RenderItem } from '../../dom/items.js';
import type { ReflectingElement } from '../../elements/shared/reflecting-element.js';
import { wholeNumber } from '../../model/values.js';

interface Source {
  items?: readonly unknown[];
  renderItem?: RenderItem;
  itemKey?: ItemKey;
}

const sources = new WeakMap<object, Source>();
const sourceOf = (slider: object): Source => sources.get(slider) ?? {};

function setSource<Name extends keyof Source>(slider: object, name: Name, value: Source[Name]): void {
  const before = sourceOf(slider)[name];
  if (value === undefined && !before) return;
  sources.set(slider, { ...sourceOf(slider), [name]: value });
  (slider as ReflectingElement).noteChange(name, before);
  sliderOf(slider).sourceChanged();
}

/**
 * @fires {CustomEvent<RangeDetail>} slider-range - With `slide-count` or `items`, the slides that are needed have changed. `detail`: `indexes`.
 */
export class DataApi {
  /** The number of slides, for a page that renders only those that `slider-range` asks for. Needs the `data` add-on. */
  @reflected<number | undefined>(wholeNumber, undefined) declare slideCount?: number;

  /** An array for which the slider makes the slides: addresses, or `{ src, alt, caption, … }`. Needs the `data` add-on. */
  get items(): readonly unknown[] | undefined {
    return sourceOf(this).items;
  }

  set items(items: readonly unknown[] | null | undefined) {
    setSource(this, 'items', items ?? undefined);
  }

  /** A function that makes the slide for one of the `items`, as a node or a Lit template. */
  get renderItem(): RenderItem | undefined {
    return sourceOf(this).renderItem;
  }

  set renderItem(renderItem: RenderItem | null | undefined) {
    setSource(this, 'renderItem', renderItem ?? undefined);
  }

  /** A function that gives an item's key, by which it is recognised when `items` is replaced. Without it, the item is its own key. */
  get itemKey(): ItemKey | undefined {
    return sourceOf(this).itemKey;
  }

  set itemKey(itemKey: ItemKey | null | undefined) {
    setSource(this, 'itemKey', itemKey ?? undefined);
  }

  /** With `slide-count` or `items`, the indexes of the slides that are needed, in the order in which they are seen. */
  get range(): readonly number[] {
    return sliderOf(this).strategy('source')?.range ?? [];
  }
}
