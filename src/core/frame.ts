import { create } from '../dom/create.js';
import { slideElementsOf } from '../dom/slides.js';
import { warn } from '../dom/warn.js';
import type { PoseStyles } from './poses.js';

const PARKED: PoseStyles = { frame: { transform: '' }, content: { transform: '' } };

/** The slider's own box around one slide. Position, role and name live here, so the slide stays untouched. */
export class Frame {
  readonly element = create('div', { className: 'frame', role: 'group', inert: true, tabIndex: -1 });
  readonly slot = this.element.appendChild(create('slot'));
  visible = false;
  #posed = false;

  constructor(readonly slide: HTMLElement) {
    const held = (slide as Partial<HTMLSlotElement>).assignedElements?.() ?? slideElementsOf(slide);
    if (held.length > 1) {
      warn(
        slide.parentElement!,
        `a <${slide.localName}> holds several slides and counts as one. Make them direct children.`,
      );
    }
  }

  describe(name: string, description: string, visible: boolean, tabStop: boolean): void {
    const { element } = this;
    const tabIndex = tabStop ? 0 : -1;
    if (element.ariaLabel !== name) element.ariaLabel = name;
    if (element.ariaRoleDescription !== description) element.ariaRoleDescription = description;
    if (element.tabIndex !== tabIndex) element.tabIndex = tabIndex;
    if (this.visible !== visible) element.inert = !visible;
    this.visible = visible;
  }

  /** With no styles, the frame is parked out of sight. */
  pose(styles?: PoseStyles): void {
    if (!styles && !this.#posed) return;
    this.#posed = !!styles;
    const { frame, content } = styles ?? PARKED;
    Object.assign(this.element.style, { opacity: '', visibility: styles ? 'inherit' : '' }, frame);
    Object.assign(this.slot.style, content);
  }
}
