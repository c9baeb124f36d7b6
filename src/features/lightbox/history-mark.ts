/** In the state of an entry that a lightbox has added. Its value is the address of the page's entry before it. */
export const MARK = 'imageSliderLightbox';

/** The address to go back to, if the history is at an entry that a lightbox has added. */
export const markIn = (window?: Window | null): string | undefined => window?.history.state?.[MARK];
