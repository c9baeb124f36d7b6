'use client';

// An import in a server component would never reach the browser.
import 'image-slider-element/lightbox';
import 'image-slider-element/rows';
import 'image-slider-element/sync';

export default function AddOns() {
  return null;
}
