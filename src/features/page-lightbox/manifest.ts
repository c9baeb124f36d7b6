import type { Manifest } from '../../core/manifest.js';

export const manifest = {
  name: 'page-lightbox',
  defines: 'slider-lightbox',
  isReachedBy(lightbox, event) {
    // A reload has left the history at the lightbox's entry, which must be taken back.
    if (!event) return history.state?.imageSliderLightbox;
    // The keyboard's way in is a button that the lightbox lays over a picture.
    if (event.type === 'keydown') return true;
    const root = lightbox.getRootNode() as Document;
    const region = root.getElementById(lightbox.getAttribute('for')?.trim() ?? '') ?? lightbox;
    const target = event.composedPath().find((each) => (each as Node).getRootNode?.() === root) as
      Element | undefined;
    if (!target || !region.contains(target)) return false;
    return lightbox.hasAttribute('selector') || target.matches('img,a:has(img),a:has(img) *');
  },
} satisfies Manifest;
