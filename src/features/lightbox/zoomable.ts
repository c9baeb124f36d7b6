import { render } from 'lit';
import { Feature, type Slider } from '../../core/feature.js';
import { create } from '../../dom/create.js';
import { keepClick } from '../../dom/ancestors.js';
import { isOnControl, pathUpTo, takesOwnInput } from '../../dom/event-path.js';
import { animationsOf } from '../../dom/platform.js';
import { SizeWatcher } from '../../dom/watchers.js';
import { ZoomGestures } from './gestures.js';
import { canBeMagnified, layStageOver } from './in-place.js';
import type { Picture } from './picture.js';
import { pictureAt, pictureIn } from './slide-picture.js';
import type { Stage } from './stage.js';
import { takeZoomKey, zoomButtons } from './zoom-controls.js';

/** Magnifies a picture where it is. A stage is laid over it, so the page's own image is left alone. */
export class Zoomable extends Feature {
  static override applies = ({ host }: Slider): boolean => host.zoomable;

  override readonly className = 'zoomable';
  #stage?: Stage;
  /** How far the visitor has asked to magnify a picture that has not arrived. */
  #owed = 1;
  readonly #bar = create('div', { className: 'corner', onclick: keepClick });

  override start(): void {
    const { host, slider } = this;
    const { viewport } = slider.frames;
    const gestures = new ZoomGestures(viewport, {
      stageAt: (event) =>
        event.composedPath().includes(this.#stage?.element as EventTarget)
          ? this.#stage
          : this.#stageFor(slider.track.moving ? undefined : pictureAt(slider, event)?.[1]),
      tapZooms: (event) => !!this.#stage?.isZoomed || !(host.lightbox || isOnControl(event, viewport)),
    });
    const watcher = new SizeWatcher(host, () => this.moved());
    watcher.watch([viewport]);
    this.listen(host.shadowRoot!, 'keydown', (event) => this.#key(event));
    this.listen(host, 'slider-image-load', () => this.#magnifyLate());
    this.onEnd(() => {
      gestures.end();
      watcher.stop();
      this.moved();
    });
  }

  override moved(): void {
    this.#stage?.element.remove();
    this.#stage = undefined;
    this.#owed = 1;
    this.#update();
  }

  override drawn(): void {
    const { navigation } = this.slider;
    const { holder, source } = this.#stage?.picture ?? {};
    if (
      holder &&
      source !== pictureIn(this.host, navigation.slides.get(navigation.indexContaining(holder)))?.source
    )
      this.moved();
    const current = this.#current;
    this.#bar.style.display = current && !(current.video || current.embed || current.drawing) ? '' : 'none';
    this.#update();
  }

  override renderAfter(): unknown {
    return this.#bar;
  }

  get #current(): Picture | undefined {
    return pictureIn(this.host, this.slider.navigation.current);
  }

  #stageFor(picture?: Picture): Stage | undefined {
    if (!canBeMagnified(picture)) return undefined;
    if (this.#stage?.isZoomed && this.#stage.picture.holder === picture.holder) return this.#stage;
    this.moved();
    this.#stage = layStageOver(this.slider, picture, () => this.#update());
    return this.#stage;
  }

  /** A key or a button means the slide that is arriving, so its move ends at once, and its picture is waited for. */
  #magnify(factor: number): void {
    const { frames, track, mode } = this.slider;
    if (this.#stage?.isZoomed) return this.#stage.magnify(factor);
    if (track.grip || (track.moving && mode !== 'paged')) return;
    for (const { box, slot } of frames.byIndex.values())
      for (const move of [box, slot].flatMap(animationsOf)) move.finish();
    const stage = this.#stageFor(this.#current);
    this.#owed = stage ? 1 : Math.max(this.#owed * factor, 1);
    stage?.magnify(factor);
  }

  #magnifyLate(): void {
    const factor = this.#owed;
    this.#owed = 1;
    if (factor > 1) this.#magnify(factor);
  }

  #update(): void {
    const stage = this.#stage;
    render(
      zoomButtons(this.host, stage, (factor) => this.#magnify(factor)),
      this.#bar,
    );
    this.slider.hold('zoom', !!stage?.isZoomed);
  }

  #key(event: KeyboardEvent): void {
    const isZoomed = this.#stage?.isZoomed;
    if (pathUpTo(event, this.host).some((element) => takesOwnInput(element, false))) return;
    if (isZoomed && event.key === 'Escape') this.#stage!.magnify(0);
    else if (!takeZoomKey(event, (factor) => this.#magnify(factor), this.#stage)) return;
    event.preventDefault();
  }
}
