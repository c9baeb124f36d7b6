import { Feature } from '../../core/feature.js';
import { slideElementsOf, summaryOf } from '../../dom/slides.js';
import { warnUnreadable } from '../../dom/warn.js';
import { embedAddress } from '../../model/embed-address.js';
import { pageAddress } from '../../model/values.js';
import { Embed } from './embed.js';

/** Gives each slide with `embed` a play button, closes the player of a slide that leaves, and holds the clock meanwhile. */
export class Embeds extends Feature {
  #bySlide = new Map<HTMLElement, Embed>();

  override start(): void {
    this.onEnd(() => this.#keepOnly(new Map()));
  }

  override covered(isCovered: boolean): void {
    for (const embed of this.#bySlide.values()) if (isCovered) embed.close();
    this.#hold();
  }

  override drawn(): void {
    const { host, frames, navigation, mode } = this.slider;
    const hadFocus = [...this.#bySlide.values()].find((embed) => embed.hasFocus);
    const wanted = new Map<HTMLElement, Embed>();
    for (const [index, frame] of frames.byIndex) {
      for (const slide of slideElementsOf(frame.slide)) {
        const embed = slide.embed && this.#embedFor(slide, slide.embed);
        if (!embed) continue;
        wanted.set(slide, embed);
        // In a ticker, slides that are out of sight can still be used.
        const isInView = mode === 'continuous' ? navigation.view.live.includes(index) : frame.live;
        if (!isInView) embed.close();
        embed.name(host.labelEmbed, summaryOf(slide));
      }
    }
    this.#keepOnly(wanted);
    // The slider cannot see focus that is in another document, and so would not pass it on.
    if (hadFocus && !hadFocus.frame) frames.byIndex.get(host.index)?.element.focus({ preventScroll: true });
  }

  #embedFor(slide: HTMLElement, written: string): Embed | undefined {
    const address = embedAddress(written, slide.baseURI);
    if (!address) warnUnreadable(slide, 'embed', written, pageAddress.accepts);
    if (!address || !slide.shadowRoot) return undefined;
    const known = this.#bySlide.get(slide);
    return known?.address === address ? known : new Embed(slide, address, () => this.#toggled(slide));
  }

  /** One player is heard at a time. */
  #toggled(slide: HTMLElement): void {
    for (const [other, embed] of this.#bySlide) if (other !== slide) embed.close();
    this.#hold();
  }

  #keepOnly(wanted: Map<HTMLElement, Embed>): void {
    for (const [slide, embed] of this.#bySlide) if (wanted.get(slide) !== embed) embed.remove();
    this.#bySlide = wanted;
    this.#hold();
  }

  #hold(): void {
    const isPlaying = [...this.#bySlide.values()].some((embed) => embed.frame);
    this.slider.hold('embed', isPlaying);
  }
}
