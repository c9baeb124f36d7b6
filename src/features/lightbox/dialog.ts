import { render } from 'lit';
import { create } from '../../dom/create.js';
import { hostOf } from '../../dom/event-path.js';
import { animate, setModal } from '../../dom/platform.js';
import { Scope } from '../../dom/scope.js';
import { SizeWatcher, windowOf } from '../../dom/watchers.js';
import { Caption } from './caption.js';
import { answerKeys, answerWheel, keepInputIn } from './dialog-input.js';
import { answerLinks } from './dialog-links.js';
import { answerPointers } from './dialog-pointers.js';
import type { Gallery, LightboxHost } from './gallery.js';
import { MORPH, morphFromSlide } from './morph.js';
import { InnerSlider } from './inner-slider.js';
import { dialogTemplate, type DialogView, isFullScreen } from './template.js';

export interface DialogOptions {
  close(): void;
  /** Closes it at once, and resolves when the history is the page's again. */
  closeForLink(): unknown;
  /** Whether the visitor has asked for the first picture, unlike one that the address names. */
  isAsked: boolean;
  fragment(): string;
}

/** As text, since Chromium takes no name from an element that the dialog has made inert. */
function nameOf(host: LightboxHost): string {
  const ids = host.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const root = host.getRootNode() as Document;
  const texts = ids.map((id) => root.getElementById(id)?.textContent);
  return texts.join(' ').trim() || host.ariaLabel || host.labelSlider;
}

function zoomOf(element?: Element | null): number {
  if (!element) return 1;
  const around = element.assignedSlot ?? element.parentElement ?? hostOf(element.getRootNode());
  return (Number(getComputedStyle(element).zoom) || 1) * zoomOf(around);
}

/** What is on screen for one opening of the lightbox. */
export class LightboxDialog extends Scope {
  readonly element = create('dialog', { tabIndex: -1 });
  readonly inner: InnerSlider;
  readonly #room = create('div', { className: 'room' });
  readonly #shade = create('div', { className: 'shade' });
  readonly #caption: Caption;
  readonly #view: DialogView;
  #gutter?: Animation;
  /** Lets a slideshow go on, which a magnified picture or a player has kept waiting. */
  #release?: () => void;

  constructor(
    private readonly gallery: Gallery,
    private readonly options: DialogOptions,
  ) {
    super();
    const { host } = gallery;
    const { element } = this;
    const room = this.#room;
    this.#caption = new Caption(host);
    this.onEnd(() => this.#caption.takeBack());
    this.inner = new InnerSlider(gallery, options.isAsked, () => this.#update());
    this.#view = {
      ...options,
      gallery,
      room,
      inner: this.inner,
      shade: this.#shade,
      caption: this.#caption.element,
    };
    element.setAttribute('part', 'lightbox');
    element.ariaLabel = nameOf(host);
    element.append(room);
    render(dialogTemplate(this.#view), room);
  }

  open(): void {
    const { element, inner } = this;
    // Under a page's `zoom`, the window and the pointer would be measured in other pixels than the picture.
    element.style.zoom = `${1 / zoomOf(this.gallery.host)}`;
    keepInputIn(this, element);
    answerLinks(this, element, this.#caption, this.options.closeForLink);
    answerKeys(this, element, inner);
    answerWheel(this, element, inner, () => this.gallery.host.wheel);
    answerPointers(this, element, this.#view);
    this.listen(this.#room, 'fullscreenchange', () => this.#update());
    this.listen(inner.element, 'slider-autoplay', () => this.#update());
    this.listen(windowOf(element), 'online', () => inner.retry());
    const measure = (): void => {
      inner.resize({ width: inner.element.clientWidth, height: inner.element.clientHeight });
      this.#caption.measure();
    };
    // With no box, because the host has been hidden, it would block a page on which nothing is to be seen.
    const watcher = new SizeWatcher(element, () => (element.clientWidth ? measure() : this.options.close()));
    watcher.watch([inner.element]);
    this.onEnd(() => {
      watcher.stop();
      this.#gutter?.cancel();
    });
    this.onEnd(() => setModal(element, false));
    inner.wake();
    // The thumbnails take their room before the picture is fitted to what is left.
    this.#update();
    setModal(element, true);
    // Orca says nothing of a button that takes focus as the page behind goes inert, but it does name a dialog.
    element.focus();
    measure();
    inner.follow();
    this.fade(false);
  }

  /** The picture's place on the page can be measured only once the page is back. */
  async leaveFullScreen(): Promise<void> {
    if (isFullScreen(this.#room)) await this.element.ownerDocument.exitFullscreen().catch(() => {});
  }

  /** The picture grows from its place or shrinks `back` to it, or else fades with the rest. */
  fade(back: boolean): Animation {
    const { stage, element: slider } = this.inner;
    const morphs = stage && morphFromSlide(stage, back);
    if (back) {
      slider.pause();
      stage?.player?.stop();
    }
    this.#room.classList.toggle('closing', back);
    this.#darkenGutter(!back);
    const timing = { ...MORPH, fill: back ? 'forwards' : 'none' } as const;
    // The fade of a part that paints nothing is not left to the compositor.
    const parts = [...this.#room.children].filter((part) => !part.matches('[hidden],.notice'));
    const fading = parts.filter((part) => part !== slider || !morphs);
    return fading.map((part) => animate(part, { opacity: 0, offset: Number(back) }, timing))[0]!;
  }

  /** No dialog covers the room that the scrollbar has left. It shows the root's background. */
  #darkenGutter(dark: boolean): void {
    const { element } = this;
    this.#gutter?.cancel();
    if (!dark || element.offsetWidth >= windowOf(element).innerWidth) return;
    this.#gutter = animate(
      element.ownerDocument.documentElement,
      { background: getComputedStyle(this.#shade).backgroundColor },
      { delay: MORPH.duration, fill: 'forwards' },
    );
  }

  #holdSlideshow(isHeld: boolean): void {
    const release = this.#release;
    this.#release = isHeld ? (release ?? this.inner.element.hold()) : undefined;
    if (!isHeld) release?.();
  }

  #update(): void {
    const { stage } = this.inner;
    render(dialogTemplate(this.#view), this.#room);
    this.#holdSlideshow(!!(stage?.isZoomed || stage?.player?.keepsStage));
    this.#caption.show(stage?.picture.caption);
    this.#caption.keepClearOf(stage);
    // A player takes every tap for itself, so none could bring the controls back.
    if (stage?.player) this.#room.classList.remove('bare');
  }
}
