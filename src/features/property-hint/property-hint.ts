import { Feature } from '../../core/feature.js';
import { warn } from '../../dom/warn.js';

/** Before the element is defined, a framework cannot tell that these are properties, and writes them as text. */
export class PropertyHint extends Feature {
  override start(): void {
    for (const name of ['items', 'loader'])
      if (this.host.hasAttribute(name))
        warn(this.host, `${name} is a property. In Vue, write :${name}.prop.`);
  }
}
