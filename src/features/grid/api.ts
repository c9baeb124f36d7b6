import { reflected } from '../../dom/attributes.js';
import { layout } from '../../model/per-width.js';

export class GridApi {
  /** Either `slider` or `grid`, or a value for each width, such as `slider md:grid`. A grid shows every slide, with no controls. */
  @reflected(layout, 'slider') declare layout: string;
}
