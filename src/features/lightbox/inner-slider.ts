import { liveSliders } from '../../core/registry.js';
import type { SlideList } from '../../core/slide-list.js';
import { create } from '../../dom/create.js';
import { emit } from '../../dom/emit.js';
import type { ChangeCause } from '../../model/events.js';
import { modulo } from '../../model/numbers.js';
import type { Gallery } from './gallery.js';
import { describe, InnerSlides, SlideStore } from './inner-slides.js';
import { type InnerHooks, innerSliders } from './inner-source.js';
import { Stage } from './stage.js';
import { type Size, UNZOOMED } from './zoom.js';

const SHARED = [
  'labelPrevious',
  'labelNext',
  'labelSlide',
  'labelPagination',
  'labelSliderRole',
  'labelSlideRole',
  'labelSlider',
  'announce',
  'interval',
];
const UNZOOM_MS = 250;

/** The lightbox's own slider. Only the current picture and its neighbours have a stage, however long the list. */
export class InnerSlider implements InnerHooks {
  readonly element = create('image-slider', {
    id: 'lightbox-slider',
    pagination: 'none',
    arrowsSide: 'inside',
    role: 'group',
  });
  readonly #store: SlideStore;
  readonly #stages = new Map<HTMLElement, Stage>();
  #slides?: SlideList;
  #revision: unknown;
  #view!: Size;
  #current?: Stage;
  /** Whether the visitor has asked for the current picture. If not, a frame from another site waits for a press. */
  #isAsked: boolean;

  constructor(
    private readonly gallery: Gallery,
    isAsked: boolean,
    private readonly onChange: () => void,
  ) {
    const { element } = this;
    this.#store = new SlideStore(gallery);
    this.#isAsked = isAsked;
    innerSliders.set(element, this);
    element.setAttribute('exportparts', 'previous:lightbox-previous,next:lightbox-next');
    // The mouse is always over a slider that fills the window.
    element.setAttribute('hold-on', 'press');
    element.addEventListener('slider-change', ({ detail }) => this.#moved(detail.index, detail.cause));
  }

  get count(): number {
    return this.gallery.count;
  }

  /** That of the current picture. */
  get stage(): Stage | undefined {
    return this.#current;
  }

  /** A new slider would sleep until it had been seen. Asking when it is drawn starts it at once. */
  wake(): void {
    void this.element.updateComplete;
  }

  resize(view: Size): void {
    this.#view = view;
    for (const stage of this.#stages.values()) stage.resize(view);
    this.stage?.sharpen();
  }

  /** Catches up with the gallery, and shows its current picture. */
  follow(): void {
    const { element, gallery } = this;
    const { host } = gallery;
    for (const name of SHARED) if (name in host) Reflect.set(element, name, Reflect.get(host, name));
    element.wrap = gallery.wraps;
    const revision = gallery.refresh();
    if (revision !== this.#revision || !this.#slides) {
      this.#revision = revision;
      this.#store.forget();
      this.#slides = new InnerSlides(gallery, this.#store, element);
      liveSliders.get(element)?.arrangement.children.invalidate();
    }
    const { count, position } = gallery;
    if (!count) return;
    if (element.index !== position) element.goTo(position, { animate: false });
    for (const slide of this.#slides.existing) this.attach(slide);
    this.#arrive(position);
  }

  /** Asks again for the pictures that have failed. */
  retry(): void {
    for (const [slide, stage] of this.#stages) if (stage.status === 'failed') this.#stages.delete(slide);
    this.follow();
  }

  findSlides(): SlideList {
    return this.#slides ?? new InnerSlides(this.gallery, this.#store, this.element);
  }

  /** A long move would load a large picture for every slide that it passed. */
  mayPass(): boolean {
    return false;
  }

  loadNextPage(): boolean {
    const next = this.#store.at(modulo(this.element.index + 1, this.gallery.count));
    return this.#stages.get(next)?.status === 'waiting';
  }

  /** A slide from data may get its picture later, or a new element for it, and any slide another picture. */
  attach(slide: HTMLElement): void {
    const position = this.#store.positionOf(slide);
    const picture = position < 0 ? undefined : this.gallery.pictureAt(position);
    const known = this.#stages.get(slide);
    this.#quietly(() => {
      if (!slide.parentNode) this.element.append(slide);
      if (!picture) return;
      describe(slide, this.gallery, picture);
      if (known?.picture.source === picture.source) {
        known.picture = picture;
        return;
      }
      const stage = new Stage(picture, this.#view, {
        host: this.gallery.host,
        onZoom: this.onChange,
        onSettled: () => emit(this.element, 'slider-image-load', { src: picture.source }),
        paint: (change) => this.#quietly(change),
      });
      this.#stages.set(slide, stage);
      slide.replaceChildren(stage.element);
      stage.sharpen();
    });
  }

  detach(slide: HTMLElement): void {
    this.#stages.delete(slide);
    this.#quietly(() => slide.remove());
    slide.replaceChildren();
  }

  /** A change to a slide would have the slider drawn again, for each step of a pinch. */
  #quietly(change: () => void): void {
    const children = liveSliders.get(this.element)?.arrangement.children;
    if (children) children.quietly(change);
    else change();
  }

  #moved(position: number, cause: ChangeCause): void {
    if (cause === 'slides' || cause === 'api') return;
    const slide = this.#store.at(position);
    if (this.#stages.get(slide)?.status === 'failed') this.#stages.delete(slide);
    this.#isAsked = cause !== 'autoplay';
    this.#arrive(position);
  }

  #arrive(position: number): void {
    const { gallery } = this;
    const slide = this.#store.at(position);
    this.attach(slide);
    const before = this.#current;
    const stage = this.#stages.get(slide);
    this.#current = stage;
    if (stage !== before) {
      this.#quietly(() => {
        before?.element.classList.remove('current');
        stage?.element.classList.add('current');
      });
      before?.player?.stop();
      before?.show(UNZOOMED, UNZOOM_MS);
      stage?.player?.start(this.#isAsked);
    }
    if (gallery.host.index !== gallery.indexAt(position)) gallery.goTo(gallery.indexAt(position));
    this.onChange();
  }
}
