import { sliderOf } from '../../core/api.js';
import { reflected } from '../../dom/attributes.js';
import { flag, words } from '../../model/values.js';
import { toolList } from './tool-names.js';

/**
 * What the lightbox offers, on either element that has one.
 *
 * @slot lightbox-actions - The page's own buttons, in the lightbox's bar.
 *
 * @csspart expand - The button that opens the lightbox.
 * @csspart lightbox - The lightbox's dialog.
 * @csspart lightbox-image - The enlarged picture.
 * @csspart lightbox-caption - The caption of the enlarged picture.
 * @csspart lightbox-bar - The row with the counter, the tools and the close button.
 * @csspart lightbox-counter - The number of the picture, such as "3 / 24".
 * @csspart lightbox-close - The close button.
 * @csspart lightbox-previous - The lightbox's previous arrow.
 * @csspart lightbox-next - The lightbox's next arrow.
 * @csspart lightbox-thumbnails - The strip of thumbnails.
 * @csspart lightbox-zoom - The two zoom buttons.
 * @csspart lightbox-slideshow - The button that plays and pauses the slideshow.
 * @csspart lightbox-fullscreen - The button that fills the screen.
 * @csspart lightbox-download - The button that saves the picture.
 * @csspart lightbox-share - The button that shares the picture's address.
 *
 * @cssprop [--slider-lightbox-background=#000] - The background of the lightbox.
 */
export class LightboxTools {
  /** Any of `zoom`, `thumbnails`, `fullscreen`, `slideshow`, `download` and `share`, or `none`. */
  @reflected(toolList, 'zoom') declare lightboxTools: string;

  /** Names the button that opens the lightbox. */
  @reflected(words, 'Enlarge') declare labelExpand: string;

  /** Names the button that closes the lightbox. */
  @reflected(words, 'Close') declare labelClose: string;

  /** Names the button that zooms in. */
  @reflected(words, 'Zoom in') declare labelZoomIn: string;

  /** Names the button that zooms out. */
  @reflected(words, 'Zoom out') declare labelZoomOut: string;

  /** Names the lightbox's button that fills the screen. */
  @reflected(words, 'Full screen') declare labelFullscreen: string;

  /** Names the lightbox's button that saves the picture. */
  @reflected(words, 'Download') declare labelDownload: string;

  /** Names the lightbox's button that shares the picture's address. */
  @reflected(words, 'Share') declare labelShare: string;

  /** What the lightbox says when `share` has copied the address, in a browser that has no share sheet. */
  @reflected(words, 'Link copied') declare labelCopied: string;
}

/**
 * The slider's settings for enlarging its pictures.
 *
 * @fires {CustomEvent<LightboxDetail>} slider-lightbox - The lightbox has opened or closed. `detail`: `open`, `index`.
 */
export class LightboxApi {
  /** A click on a picture opens it in a lightbox that fills the window. Needs the `lightbox` add-on. */
  @reflected(flag, false) declare lightbox: boolean;

  /** A picture can be magnified and panned where it is. Needs the `lightbox` add-on. */
  @reflected(flag, false) declare zoomable: boolean;

  /** Under a mouse, a picture is enlarged in place and follows the pointer. Needs the `lightbox` add-on. */
  @reflected(flag, false) declare magnify: boolean;

  /** Opens the lightbox, at the current slide or at `index`. Needs the `lightbox` add-on. */
  openLightbox(index?: number): void {
    sliderOf(this).call('openLightbox', [index]);
  }

  /** Closes the lightbox. */
  closeLightbox(): void {
    sliderOf(this).call('openLightbox', false);
  }
}
