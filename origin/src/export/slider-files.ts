/** The script that a gallery's page names. */
export const GALLERY_SCRIPT = 'image-slider.js';

/**
 * Which of the slider's CDN files a gallery gets: the script, its stylesheet, and the add-ons, which it fetches as the
 * gallery or a page of the owner's needs them. The build copies these into the package.
 */
export const isGalleryFile = (name: string): boolean =>
  /^image-slider\.(css|js|(?!all\.|lazy\.|lit\.|min\.)[\w-]+\.js)$/.test(name);
