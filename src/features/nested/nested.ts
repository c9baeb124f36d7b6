import { Feature, type Slider } from '../../core/feature.js';
import { ElementList } from '../../core/slide-list.js';
import type { Framing, SlideSource, Strategies } from '../../core/strategies.js';
import { create } from '../../dom/create.js';
import { afterLoad } from '../../dom/after-load.js';
import { adoptSheet, assignTo, newSheet } from '../../dom/platform.js';
import { CONTROLS } from '../../dom/slides.js';
import { warn } from '../../dom/warn.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { range } from '../../model/numbers.js';
import { InPlaceFrame } from './frame.js';
import { HiddenWrappers } from './hidden-wrappers.js';
import { pageStyles, shadowStyles } from './styles.js';
import { type Survey, survey } from './survey.js';
import { hasWrapper } from './wrappers.js';

let made = 0;

/** The selector, if it is valid and matches. Otherwise the children are the slides, so the content stays visible. */
function usableSelector({ host }: Slider): string {
  const selector = host.slideSelector;
  try {
    if (!selector || host.querySelector(selector)) return selector;
    const isForwarded = [...host.querySelectorAll('slot')].some((slot) =>
      slot.assignedElements({ flatten: true }).some((each) => each.matches(selector)),
    );
    if (isForwarded) return selector;
    // A list that is still empty is no mistake.
    const isEmpty = (): boolean =>
      !host.textContent.trim() && !host.querySelector('img,slider-slide,video,svg');
    afterLoad().then(
      () =>
        isEmpty() ||
        host.querySelector(selector) ||
        warn(host, `slide-selector="${selector}" matches nothing.`),
    );
  } catch {
    warn(host, `slide-selector="${selector}" is not a valid selector.`);
  }
  return '';
}

/** Slides that are not the slider's children. One slot shows their wrappers, and a stylesheet takes those boxes away. */
export class Nested extends Feature implements SlideSource, Framing {
  /** Slides in a wrapper have boxes whatever moves them, so this framing goes before a ticker's. */
  static override priority = 2;
  static override styles = shadowStyles;
  static override applies = (slider: Slider): unknown =>
    !slider.strategy('source')?.range && (usableSelector(slider) || hasWrapper(slider.host));

  override readonly className = 'nested';
  override readonly strategies: Strategies = {
    source: this,
    framing: this,
    makeFrame: (slide) => new InPlaceFrame(slide, this.slider.arrangement),
  };
  /** A custom state singles this slider out for the stylesheet, with no attribute. */
  readonly #state = `nested-${made++}`;
  readonly #slot = create('slot');
  readonly #hiddenWrappers = new HiddenWrappers(this.slider);
  #survey?: Survey;
  #slides = new ElementList();
  #sheet?: CSSStyleSheet;
  #written = '';
  #observer?: MutationObserver;

  override start(): void {
    const { host, slider } = this;
    const { track } = slider.frames;
    const sheet = newSheet(host);
    const dropSheet = adoptSheet(host, sheet);
    const changed = (): void => slider.arrangement.children.invalidate();
    const observer = new MutationObserver(changed);
    const watcher = new SizeWatcher(host, () => this.#measure());
    watcher.watch([track]);
    this.#sheet = sheet;
    this.#observer = observer;
    this.#written = '';
    this.listen(host, 'slotchange', changed);
    slider.states.add(this.#state);
    track.prepend(this.#slot);
    this.#hiddenWrappers.start();
    changed();
    this.onEnd(() => {
      this.#hiddenWrappers.end();
      observer.disconnect();
      watcher.stop();
      this.#slot.remove();
      slider.states.delete(this.#state);
      dropSheet();
    });
  }

  override attributeChanged(): void {
    this.slider.arrangement.children.invalidate();
  }

  findSlides(): ElementList {
    const { omitted } = this.slider.arrangement.children;
    this.#survey = survey(this.host, usableSelector(this.slider), this.#hiddenWrappers.found);
    this.#slides = this.#slides.with(this.#survey.slides.filter((slide) => !omitted.has(slide)));
    return this.#slides;
  }

  /** The slides all have boxes anyway, and a `<slider-slide>` has no styles until it has a frame. */
  slidesToFrame(): number[] {
    return range(0, this.#slides.length);
  }

  /** Before the slides are drawn, which may measure them. */
  override willDraw(): void {
    const { host, slider } = this;
    const sheet = this.#sheet;
    if (!slider.connected || !sheet) return;
    slider.arrangement.children.flush();
    const content = [...host.children].filter((child) => !child.matches(CONTROLS));
    assignTo(this.#slot, content);
    const { columns, axis } = slider.arrangement;
    const modes = {
      ownWidth: columns === 'auto' && !axis.vertical,
      grid: slider.allAtOnce,
      rows: host.rows !== '1',
    };
    const text = pageStyles(`image-slider:state(${this.#state})`, this.#survey!, modes);
    if (text !== this.#written) sheet.replaceSync(text);
    this.#written = text;
    // Checked each time, since the root's owner may have replaced its list.
    adoptSheet(host, sheet);
    const named = host.slideSelector.toLowerCase().match(/(?<=\[\s*)[\w-]+/g) ?? [];
    // The selector may go by any of these, and forwarded slides lie outside the slider.
    this.#observer!.observe(host, { subtree: true, attributeFilter: ['class', 'id', ...named] });
    for (const slide of this.#survey!.slides) {
      if (!host.contains(slide))
        this.#observer!.observe(slide.parentNode!, { subtree: true, childList: true, attributes: true });
    }
    this.#measure();
  }

  override drawn(): void {
    if (this.slider.connected) this.#hiddenWrappers.watch(this.#survey!.between);
  }

  /** With `columns="auto"`, poses go by the length of the view, which no percentage of a slide gives. */
  #measure(): void {
    const { frames, arrangement } = this.slider;
    const length =
      arrangement.columns === 'auto' &&
      parseFloat(getComputedStyle(frames.track)[arrangement.axis.vertical ? 'height' : 'width']);
    frames.track.style.setProperty('--_slider-percent', length ? `${length / 100}px` : '');
  }
}
