import { reflected } from '../../dom/attributes.js';
import { rows } from '../../model/per-width.js';

export class RowsApi {
  /** How many rows are in view. It can have a value for each width. More than 1 needs the `rows` add-on. */
  @reflected(rows, '1') declare rows: string;
}
