import { reflected } from '../../dom/attributes.js';
import { flag, reference } from '../../model/values.js';

export class SyncApi {
  /** The `id` of another slider, with which this one keeps the same `index`. Needs the `sync` add-on. */
  @reflected(reference, '') declare sync: string;

  /** Writes the current slide's `id` to the address's fragment. Needs the `sync` add-on. */
  @reflected(flag, false) declare hash: boolean;
}
