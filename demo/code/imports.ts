import type { Job } from '../jobs/tree.js';

export const LAZY_IMPORT = "import 'image-slider-element/lazy';";
export const STYLE_IMPORT = "import 'image-slider-element/style.css';";

/** `items` and `renderItem`, as typed constants. */
export const constantsOf = ({ properties }: Job): string | undefined =>
  properties &&
  `const items = ${properties.items};\nconst renderItem: RenderItem<number> = ${properties.renderItem};`;

export const typeImportOf = ({ properties }: Job): string | undefined =>
  properties && "import type { RenderItem } from 'image-slider-element/lazy';";
