import type { Host, Slider } from '../../core/feature.js';
import { liveSliders } from '../../core/registry.js';
import { create } from '../../dom/create.js';
import { keepClick, keepMoves } from '../../dom/ancestors.js';
import { hasModifier } from '../../dom/event-path.js';
import { Scope } from '../../dom/scope.js';
import { windowOf } from '../../dom/watchers.js';
import { directionOfKey } from '../../model/axis.js';
import { labelFor } from '../../dom/wording.js';
import { clamp } from '../../model/numbers.js';
import { positionOf } from '../../model/scene.js';
import { lastPosition, shareOf } from './positions.js';
import { letGo, scrubTo } from './scrub.js';

const MIN_THUMB = '24px';
/** A finger that has moved less than this has not yet shown which way it is going. */
const SLOP_PX = 6;
const PAGE_KEYS: Record<string, number> = { PageUp: -1, PageDown: 1 };

/** A thumb as long as the share in view. The strip around the thin track is what takes the pointer. */
class Scrollbar {
  readonly element = create('div', { role: 'slider', tabIndex: 0, ariaValueMin: '1' });
  host!: Host;
  readonly #track = this.element.appendChild(create('div'));
  readonly #thumb = this.#track.appendChild(create('div'));
  #frame = 0;

  constructor() {
    const { element } = this;
    this.#track.setAttribute('part', 'track');
    this.#thumb.setAttribute('part', 'bar');
    element.style.cssText =
      'display:flex;height:calc(100% + 20px);pointer-events:auto;touch-action:pan-y;cursor:pointer;user-select:none;-webkit-user-select:none';
    this.#thumb.style.borderRadius = 'inherit';
    element.onpointerdown = (down) => this.#press(down);
    element.onkeydown = (event) => this.#key(event);
    element.onclick = keepClick;
  }

  get #slider(): Slider | undefined {
    return liveSliders.get(this.host);
  }

  get #sign(): number {
    return getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
  }

  /** The strip reaches 10 px past each side of the track, unless that is the slider's edge: what lies beyond is the page's. */
  placeStrip(isAtEdge: boolean): void {
    const [above, below] = isAtEdge ? [20, 0] : [10, 10];
    Object.assign(this.element.style, {
      position: isAtEdge ? 'relative' : '',
      margin: `${-above}px 0 ${-below}px`,
      padding: `${above}px 0 ${below}px`,
    });
  }

  /** Follows the slides for as long as they move. */
  draw(): void {
    const slider = this.#slider;
    if (!slider) return;
    const { host, navigation, track } = slider;
    const { layout, page, scene } = navigation.view;
    const isMoving = track.moving || !!track.grip;
    const share = shareOf(layout, positionOf(layout, isMoving ? track.scene : scene));
    const length = `max(${MIN_THUMB}, ${(100 * layout.view) / (lastPosition(layout) - layout.positionOf(0) + layout.view)}%)`;
    Object.assign(this.#thumb.style, {
      width: length,
      marginInlineStart: `calc((100% - ${length}) * ${share})`,
    });
    Object.assign(this.element, {
      ariaLabel: host.labelPagination,
      ariaValueMax: layout.pageCount,
      ariaValueNow: page + 1,
      ariaValueText: labelFor(host, host.labelPage, page, layout.pageCount),
    });
    const window = windowOf(host);
    window.cancelAnimationFrame(this.#frame);
    if (isMoving) this.#frame = window.requestAnimationFrame(() => this.element.isConnected && this.draw());
  }

  #key(event: KeyboardEvent): void {
    const { key } = event;
    const navigation = this.#slider?.navigation;
    if (!navigation || hasModifier(event)) return;
    const direction =
      PAGE_KEYS[key] ??
      (directionOfKey(key, { vertical: false, sign: this.#sign as 1 }) ||
        directionOfKey(key, { vertical: true, sign: 1 }));
    if (direction) navigation.step(direction, 'pagination');
    else if (/^(Home|End)$/.test(key))
      navigation.goToPage(key === 'End' ? this.host.pageCount - 1 : 0, 'pagination');
    else return;
    event.preventDefault();
  }

  #press(down: PointerEvent): void {
    const slider = this.#slider;
    if (!slider || down.button) return;
    const [track, thumb] = [this.#track, this.#thumb].map((part) => part.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
    ];
    const isOnThumb = down.clientX >= thumb.left && down.clientX <= thumb.right;
    const grip = isOnThumb ? down.clientX - thumb.left : thumb.width / 2;
    let hasMoved = false;
    const follow = ({ clientX }: PointerEvent): void => {
      const room = track.width - thumb.width;
      if (room <= 0) return;
      hasMoved = true;
      const share = clamp((clientX - grip - track.left) / room, 0, 1);
      scrubTo(slider, this.#sign < 0 ? 1 - share : share);
    };
    const drag = new Scope();
    if (down.isTrusted) this.element.setPointerCapture(down.pointerId);
    keepMoves(drag, this.element);
    slider.hold('scrollbar', true);
    drag.onEnd(() => {
      slider.hold('scrollbar', false);
      if (hasMoved) letGo(slider);
    });
    // A finger or a pen may be about to scroll the page, so it moves nothing until it goes along the bar or lifts.
    const mayScroll = /touch|pen/.test(down.pointerType);
    drag.listen(this.element, 'pointermove', (move) => {
      const [along, across] = [Math.abs(move.clientX - down.clientX), Math.abs(move.clientY - down.clientY)];
      if (!mayScroll || hasMoved || along > Math.max(across, SLOP_PX)) follow(move);
      else if (across > SLOP_PX) drag.end();
    });
    drag.listen(this.element, ['pointerup', 'pointercancel', 'lostpointercapture'], ({ type }) => {
      if (type === 'pointerup' && !hasMoved && !isOnThumb) follow(down);
      drag.end();
    });
    if (!mayScroll && !isOnThumb) follow(down);
  }
}

const made = new WeakMap<Element, Scrollbar>();

export function drawScrollbar(control: HTMLElement, host: Host): Node {
  const scrollbar = made.get(control) ?? new Scrollbar();
  made.set(control, scrollbar);
  scrollbar.host = host;
  const pagination = liveSliders.get(host)?.arrangement.atWidth(host.pagination);
  scrollbar.placeStrip(control.parentNode === host && pagination === 'none' && !host.overlay);
  scrollbar.draw();
  return scrollbar.element;
}
