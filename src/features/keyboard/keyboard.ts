import { Feature, type Slider } from '../../core/feature.js';
import { hasModifier, pathUpTo, takesOwnInput } from '../../dom/event-path.js';
import { pageOfKey } from '../../model/axis.js';

/** Arrow keys, Home and End, while focus is in the slider and nothing in it has a use for them. */
export class Keyboard extends Feature {
  static override applies = ({ moves }: Slider): boolean => moves;

  override start(): void {
    this.listen(this.host, 'keydown', (event) => {
      const { axis } = this.slider.arrangement;
      const { page, layout } = this.slider.navigation.view;
      const target = pageOfKey(event.key, axis, page, layout.pageCount);
      if (target === undefined || layout.pageCount < 2 || event.defaultPrevented || hasModifier(event))
        return;
      if (
        pathUpTo(event, this.host).some(
          (element) => element.matches('[controls]') || takesOwnInput(element, axis.vertical),
        )
      )
        return;
      event.preventDefault();
      if (event.key.startsWith('Arrow')) this.slider.navigation.step(target - page, 'keyboard');
      else this.slider.navigation.goToPage(target, 'keyboard');
    });
  }
}
