// The stylesheet gives a scroller arrows and dots when no script has come for a second. A sleeper needs none.
import { animationsOf } from '../../../dom/platform.js';

const isWaitForScript = (animation: Animation): boolean =>
  (animation as Partial<CSSAnimation>).animationName === 'slider-alone';

/** The animation that brings those controls, for each slider that has one. Asking each slider would take quadratic time. */
export function waitsForScript(sliders: Element[]): Map<Element | null, Animation> {
  const roots = new Set(sliders.map((slider) => slider.getRootNode() as Document | ShadowRoot));
  const waits = [...roots].flatMap((root) => animationsOf(root).filter(isWaitForScript));
  return new Map(waits.map((wait) => [(wait.effect as KeyframeEffect).target, wait]));
}
