/** The script that a gallery's page names. */
export const GALLERY_SCRIPT = 'image-slider.lazy.js';

/**
 * Which of the slider's CDN files a gallery gets: the stylesheet, the lazy script and all that it may fetch, and the full
 * script, which a page of the owner's may name. The build copies these into the package.
 */
export const isGalleryFile = (name: string): boolean =>
  /^image-slider\.(css|js|(?!all\.|min\.)[\w-]+\.js)$/.test(name);
