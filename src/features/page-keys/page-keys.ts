import { Feature, type Slider } from '../../core/feature.js';
import { liveSliders } from '../../core/registry.js';
import { hasModifier, isOnControl, pathUpTo } from '../../dom/event-path.js';
import { windowOf } from '../../dom/watchers.js';
import { directionOfKey } from '../../model/axis.js';
import { clamp } from '../../model/numbers.js';

function areaInView(element: Element): number {
  if (getComputedStyle(element).visibility === 'hidden') return 0;
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return (
    (clamp(right, 0, innerWidth) - clamp(left, 0, innerWidth)) *
    (clamp(bottom, 0, innerHeight) - clamp(top, 0, innerHeight))
  );
}

const isButtonOf = (slider: Element, element: Element): boolean =>
  element.localName === 'slider-button' && element.getAttribute('for')?.trim() === slider.id;

/** The arrow keys, while focus is on no other control, for the slider with `page-keys` that is most in view. */
export class PageKeys extends Feature {
  static override applies = ({ host, moves }: Slider): boolean => moves && host.pageKeys;

  override start(): void {
    const { host, slider } = this;
    this.listen(windowOf(host), 'keydown', (event) => {
      const direction = directionOfKey(event.key, slider.arrangement.axis);
      const modal =
        pathUpTo(event).find((element) => element.matches('[role$=dialog],[role=menu]')) ??
        host.ownerDocument.querySelector('dialog:modal');
      if (!direction || event.defaultPrevented || hasModifier(event) || (modal && !modal.contains(host)))
        return;
      const target = event.target as HTMLElement;
      const isElsewhere = isOnControl(event, modal ?? undefined) || target.tabIndex >= 0;
      if (isElsewhere && !isButtonOf(host, target)) return;
      const [most] = [...liveSliders.values()]
        .filter(PageKeys.applies)
        .sort((a, b) => areaInView(b.host) - areaInView(a.host));
      if (most === slider && areaInView(host) && slider.navigation.step(direction, 'keyboard'))
        event.preventDefault();
    });
  }
}
