import { hasModifier, pathUpTo, takesOwnInput } from '../dom/event-path.js';
import { pageOfKey } from '../model/axis.js';
import type { Arrangement } from './arrangement.js';
import { Controller, type Host } from './controller.js';
import type { Navigation } from './navigation.js';

/** Arrow keys, Home and End, while focus is in the slider and nothing in it has a use for them. */
export class Keyboard extends Controller {
  constructor(
    host: Host,
    private readonly arrangement: Arrangement,
    private readonly navigation: Navigation,
  ) {
    super(host);
  }

  protected override start(): void {
    this.listen(this.host, 'keydown', (event) => {
      const { axis } = this.arrangement;
      const { page, layout } = this.navigation.view;
      const target = pageOfKey(event.key, axis, page, layout.pageCount);
      if (target === undefined || layout.pageCount < 2 || event.defaultPrevented || hasModifier(event))
        return;
      if (pathUpTo(event, this.host).some((element) => takesOwnInput(element, axis.vertical))) return;
      event.preventDefault();
      this.navigation.goToPage(target, 'keyboard');
    });
  }
}
