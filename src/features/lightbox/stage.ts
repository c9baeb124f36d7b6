import { create } from '../../dom/create.js';
import { animate, animationsOf } from '../../dom/platform.js';
import { prefersReducedMotion, windowOf } from '../../dom/watchers.js';
import { wordings } from '../../dom/wording.js';
import type { LightboxHost } from './gallery.js';
import { declaredShapeOf, backgroundOf, placeholderOf } from './backgrounds.js';
import { EASING, morphFrom } from './morph.js';
import type { Picture } from './picture.js';
import { type Player, playerFor } from './players.js';
import { Renditions } from './renditions.js';
import {
  confine,
  fit,
  magnify,
  type Point,
  type Room,
  type Size,
  transformOf,
  UNZOOMED,
  type Zoom,
} from './zoom.js';

const ZOOM_MS = 250;
const MIDDLE: Point = UNZOOMED;
/** Keeps a video's controls clear of the caption, and its top of the buttons. */
const VIDEO_MARGIN = 144;
/** With a caption, the margin is at least this share of the view, which leaves room for some lines. */
const CAPTIONED_MARGIN = 0.3;
/** Keeps a frame, which takes every gesture, clear of the arrows where there is room. */
const ARROW_MARGIN = 136;
/** Wider than any version that is on offer. */
const LARGEST_PX = 100_000;
const FAILURE = 'The picture could not be loaded';

export interface StageOptions {
  host: LightboxHost;
  /** It lies on the small picture and keeps its crop: how that fits its box. */
  inPlace?: string;
  onZoom(): void;
  /** A version of the picture has arrived, or failed to. */
  onSettled?(): void;
  /** Makes a change to styles that nothing else needs to hear of. */
  paint?(change: () => void): void;
}

/** One picture in a view: fitted to it, or magnified and panned. */
export class Stage {
  readonly element = create('div', { className: 'stage' });
  readonly box = this.element.appendChild(create('div', { className: 'large' }));
  readonly player?: Player;
  zoom = UNZOOMED;
  room!: Room;
  readonly #renditions?: Renditions;
  #motion?: Animation;

  constructor(
    public picture: Picture,
    view: Size,
    private readonly options: StageOptions,
  ) {
    const { host } = options;
    const refit = (): void => this.#refit();
    this.player = playerFor(picture, this.box, refit, host);
    if (!this.player)
      this.#renditions = new Renditions(picture, this.box, refit, backgroundOf(picture, host));
    this.#showStatus();
    this.resize(view);
  }

  get status(): Renditions['status'] {
    return this.#renditions?.status ?? (this.player?.hasFailed ? 'failed' : 'shown');
  }

  /** The address of the largest version, or of the video. */
  get file(): string {
    const { embed, video, sourceAt } = this.picture;
    const { width, height } = this.room.picture;
    return (
      embed ??
      video ??
      this.#renditions?.standIn ??
      sourceAt({ width: LARGEST_PX, height: (LARGEST_PX * height) / width })
    );
  }

  get isZoomed(): boolean {
    return this.zoom.scale > 1;
  }

  resize(view: Size): void {
    const { player } = this;
    const { inPlace } = this.options;
    const { shape, width = 0 } = this.#renditions ?? {};
    const { naturalWidth = 0, naturalHeight = 1 } = this.picture.image ?? {};
    const guess = naturalWidth / naturalHeight || declaredShapeOf(this.picture) || view.width / view.height;
    const ratio = player?.shape || shape || guess;
    const margin = Math.max(VIDEO_MARGIN, this.picture.caption ? view.height * CAPTIONED_MARGIN : 0);
    const limit = player
      ? {
          width: view.width > ARROW_MARGIN * 4 ? view.width - ARROW_MARGIN : view.width,
          height: Math.max(view.height - margin, view.height / 2),
        }
      : { ...view, width: inPlace ? view.width : Math.min(view.width, width) };
    const picture = inPlace === 'fill' ? view : fit(ratio, limit, inPlace === 'cover');
    // A frame lays its page out in whole pixels, and its white ground would show beside that as a line.
    if (player)
      Object.assign(picture, { width: Math.round(picture.width), height: Math.round(picture.height) });
    this.room = {
      view,
      picture,
      maxScale: this.status === 'failed' ? 1 : Math.max(width / picture.width, 1),
    };
    Object.assign(this.box.style, { width: `${picture.width}px`, height: `${picture.height}px` });
    const allowed = magnify(this.zoom, 1, MIDDLE, MIDDLE, this.room);
    // A glide that is under way goes on, if its end still holds.
    if (transformOf(allowed) !== transformOf(this.zoom) || !this.isZoomed) this.show(allowed);
    else this.options.onZoom();
  }

  /** Fetches what is needed for the picture to be sharp at its scale. */
  sharpen(): void {
    const { inPlace } = this.options;
    const { view, picture } = this.room;
    // Until it is magnified, its own shape may not be known. A loader crops to the shape that it is given.
    const { width, height } = inPlace || this.isZoomed || this.picture.keepsShape ? picture : view;
    const density = this.zoom.scale * windowOf(this.picture.holder).devicePixelRatio;
    if (this.isZoomed || !inPlace)
      this.#renditions?.sharpen({ width: width * density, height: height * density }, inPlace === 'cover');
  }

  /** Gives what is on screen, and stops any glide there. */
  catch(): Zoom {
    if (this.#motion?.playState === 'running') {
      const { a: scale, e: x, f: y } = new DOMMatrix(getComputedStyle(this.box).transform);
      this.show({ x, y, scale });
    }
    return this.zoom;
  }

  show(zoom: Zoom, duration = 0): void {
    const from = duration && this.catch();
    this.#motion?.cancel();
    this.zoom = zoom;
    const { paint = (change) => change() } = this.options;
    paint(() => {
      this.box.style.transform = transformOf(zoom);
      this.element.classList.toggle('zoomed', this.isZoomed);
    });
    if (from && !prefersReducedMotion(this.picture.holder)) {
      this.#motion = animate(
        this.box,
        { transform: [from, zoom].map(transformOf) },
        { duration, easing: EASING },
      );
      // In place, it would vanish before it had shrunk.
      animate(this.element, { visibility: ['inherit', 'inherit'] }, duration);
    }
    this.options.onZoom();
  }

  magnify(factor: number, about: Point = MIDDLE, duration = ZOOM_MS): void {
    this.show(magnify(this.zoom, factor, about, about, this.room), duration);
    this.sharpen();
  }

  pan(x: number, y: number, duration = ZOOM_MS): void {
    this.show(confine({ ...this.zoom, x: this.zoom.x + x, y: this.zoom.y + y }, this.room), duration);
  }

  /** Until there is a picture, its placeholder or a message takes its place. */
  #showStatus(): void {
    const { element, box, picture, status } = this;
    const { inPlace, host } = this.options;
    if (inPlace) return;
    element.classList.toggle('waiting', status === 'waiting');
    element.ariaBusy = status === 'waiting' ? 'true' : null;
    box.style.background = status === 'waiting' && !box.firstChild ? placeholderOf(picture) : '';
    if (status !== 'failed') return;
    const message = create('div', { className: 'failure' });
    const lines = [wordings.get(host)?.labels.labelFailure ?? FAILURE, picture.alt];
    message.append(...lines.filter(Boolean).map((textContent) => create('p', { textContent })));
    box.replaceChildren(message);
  }

  /** A larger version may show more than the small one did, or turn out to be smaller than presumed. */
  #refit(): void {
    const { view, picture } = this.room;
    const before = this.box.getBoundingClientRect();
    const wasMorphing = animationsOf(this.box).length > 0 && this.#motion?.playState !== 'running';
    this.#showStatus();
    this.resize(view);
    this.options.onSettled?.();
    const { width, height } = this.room.picture;
    const hasChanged = Math.hypot(width - picture.width, height - picture.height) > 2;
    const isSeen = before.width && before.right > 0 && before.left < windowOf(this.box).innerWidth;
    if (hasChanged && !wasMorphing && !this.isZoomed && isSeen && this.status !== 'failed')
      morphFrom(this, before);
  }
}
