import { reflected } from '../../dom/attributes.js';
import { layout } from '../../model/per-width.js';

/**
 * @cssprop [--slider-row-height=16rem] - How high a justified row is, before it grows to fill the width.
 */
export class GridApi {
  /** Either `slider` or `grid`, or a value for each width, such as `slider md:grid`. A grid shows every slide, with no controls. With `columns="auto"`, its rows are justified. */
  @reflected(layout, 'slider') declare layout: string;
}
