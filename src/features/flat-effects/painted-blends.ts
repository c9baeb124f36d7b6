import { Feature } from '../../core/feature.js';
import { Frame } from '../../core/frame.js';
import type { Strategies } from '../../core/strategies.js';

const [OPACITY, TRANSFORM] = ['--_slider-opacity', '--_slider-transform'];

class PaintedFrame extends Frame {
  override animate(keyframes: Keyframe[], timing: KeyframeAnimationOptions): Animation {
    if (!this.element.parentElement!.dataset.moving!.includes('blend'))
      return super.animate(keyframes, timing);
    Object.assign(this.element.style, { opacity: `var(${OPACITY})`, transform: `var(${TRANSFORM})` });
    const indirect = keyframes.map(({ offset, opacity, transform }) => ({
      offset,
      [OPACITY]: opacity,
      [TRANSFORM]: transform,
    }));
    return super.animate(indirect, { ...timing, fill: 'both' });
  }
}

/** WebKit's compositor for Linux has no blend modes, so a fade would dip. One that moves custom properties is painted. */
class PaintedBlends extends Feature {
  /** Any other kind of frame has a better reason. */
  static override priority = -1;

  override readonly strategies: Strategies = { makeFrame: (slide) => new PaintedFrame(slide) };
}

/** The feature, in the browser that needs it. */
export function paintedBlends(): (typeof Feature)[] {
  if (!globalThis.document || !/Apple.*Linux/.test(navigator.vendor + navigator.platform)) return [];
  try {
    CSS.registerProperty({ name: OPACITY, syntax: '<number>', inherits: false, initialValue: '1' });
    CSS.registerProperty({
      name: TRANSFORM,
      syntax: '<transform-list>',
      inherits: false,
      initialValue: 'scale(1)',
    });
  } catch {
    // Another copy of the script has registered them.
  }
  return [PaintedBlends];
}
