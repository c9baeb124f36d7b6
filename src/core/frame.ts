import { create } from '../dom/create.js';
import { animate, assignTo } from '../dom/platform.js';
import { PRESENT } from '../dom/presence.js';
import { slideElementsOf } from '../dom/slides.js';
import { areSame } from '../model/same.js';
import type { PoseStyles } from './poses.js';

const PARKED = { transform: '', opacity: '', visibility: '', zIndex: '' };

/** The slider's own box around one slide. Position, role and name live here, so the slide stays untouched. */
export class Frame {
  readonly element = create('div', { className: 'frame', inert: true, tabIndex: -1 });
  readonly slot = this.element.appendChild(create('slot'));
  /** What moves. */
  box: HTMLElement = this.element;
  /** Whether the slide can be used. */
  live = false;
  #posed = false;
  #hasSlide = false;
  /** Each draw describes every frame, and a move changes few of them. */
  #described: unknown[] = [];

  constructor(public slide: HTMLElement) {}

  /**
   * A slide that has been in another slider meanwhile has lost its slot here. Asking after an assignment has the
   * browser go through every slot again, so all frames ask before any assigns.
   */
  checkSlot(): void {
    this.#hasSlide = this.slide.assignedSlot === this.slot;
  }

  /** Called for each draw. */
  assign(slide: HTMLElement): void {
    if (!this.#hasSlide || slide !== this.slide) assignTo(this.slot, [slide]);
    this.slide = slide;
    this.#hasSlide = true;
  }

  /** With no name, the frame has no role. */
  describe(name: string | null, description: string, live: boolean, tabStop: boolean): void {
    const described = [name, description, live, tabStop];
    if (areSame(described, this.#described)) return;
    this.#described = described;
    const wanted = {
      role: name && 'group',
      ariaLabel: name,
      ariaRoleDescription: name && description,
      tabIndex: tabStop ? 0 : -1,
      inert: !live,
    };
    for (const [key, value] of Object.entries(wanted)) {
      if (Reflect.get(this.element, key) !== value) Reflect.set(this.element, key, value);
    }
    this.live = live;
  }

  /** The styles that put the box in a pose. */
  keyframeOf({ frame }: PoseStyles): Keyframe {
    return frame;
  }

  /** With no styles, the frame is parked out of sight. */
  pose(styles?: PoseStyles): void {
    if (!styles && !this.#posed) return;
    this.#posed = !!styles;
    // In one object, so that no style is written twice.
    Object.assign(this.element.style, {
      ...PARKED,
      ...(styles && { visibility: 'inherit', ...this.keyframeOf(styles) }),
    });
    this.slot.style.transform = styles?.content.transform ?? '';
  }

  animate(keyframes: Keyframe[], timing: KeyframeAnimationOptions): Animation {
    return animate(this.box, keyframes, timing);
  }

  /** Lets the slide take focus, unseen, until the slider is next drawn. */
  expose(): void {
    this.element.inert = false;
    this.#described = [];
    this.pose({ frame: { transform: 'none', opacity: 0 }, content: { transform: '' } });
  }

  drop(): void {
    // Older Chromium would go on reporting the slot, and so keep the frame.
    assignTo(this.slot, []);
    this.element.remove();
    if (this.#hasSlide) for (const element of slideElementsOf(this.slide)) element[PRESENT]?.(undefined);
  }
}
