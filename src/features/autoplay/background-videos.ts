import { ledByAutoplay, playClip } from '../../dom/clips.js';

/** One with controls that does not start by itself is the visitor's own. */
export const isBackground = (clip: HTMLMediaElement): boolean =>
  clip.loop && (clip.autoplay || !clip.controls);

/** Stops looping videos along with the slider, and starts them again with it. */
export class BackgroundVideos {
  /** Each with whether it would be playing. */
  readonly #stopped = new Map<HTMLMediaElement, boolean>();

  /** Each is paused once only, so that the visitor or the page can still play it. */
  keepStill(inView: HTMLMediaElement[]): void {
    for (const clip of this.#stopped.keys()) if (!inView.includes(clip)) this.forget(clip);
    for (const clip of inView) {
      if (this.#stopped.has(clip) || !isBackground(clip)) continue;
      this.#stopped.set(clip, clip.autoplay || !clip.paused);
      ledByAutoplay.add(clip);
      // This also keeps a video that is still loading from starting by itself.
      clip.pause();
    }
  }

  resume(): void {
    for (const [clip, plays] of this.#stopped) {
      this.forget(clip);
      if (plays) playClip(clip);
    }
  }

  forget(clip: HTMLMediaElement): void {
    if (this.#stopped.delete(clip)) ledByAutoplay.delete(clip);
  }
}
