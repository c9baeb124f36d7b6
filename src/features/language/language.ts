import { Feature } from '../../core/feature.js';
import { refreshSliders } from '../../core/refresh.js';
import { hostOf } from '../../dom/event-path.js';

let observer: MutationObserver | undefined;

/** Has the sliders drawn again when a `lang` around them changes. */
export class Language extends Feature {
  override start(): void {
    observer ??= new MutationObserver(refreshSliders);
    for (
      let inner: Element | undefined = this.host;
      inner?.isConnected;
      inner = hostOf(inner.getRootNode())
    ) {
      observer.observe(inner.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
  }
}
