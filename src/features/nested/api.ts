import { reflected } from '../../dom/attributes.js';
import { reference } from '../../model/values.js';

export class NestedApi {
  /** The slides are the descendants that match this CSS selector, not the children. Needs the `nested` add-on. */
  @reflected(reference, '') declare slideSelector: string;
}
