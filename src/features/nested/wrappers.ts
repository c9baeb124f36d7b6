// The lazy entries hold this file, so it imports nothing.

/** So many children are looked at. A list that is longer is not one of wrappers. */
const MAX_LOOKED_AT = 50;

/** Whether an element holds several `<slider-slide>`s that are not those of a slider in it. */
function holdsSlides(child: Element): boolean {
  const owner = child.parentElement?.closest('image-slider') ?? null;
  const slides = [...child.querySelectorAll('slider-slide')];
  return slides.filter((slide) => slide.closest('image-slider') === owner).length > 1;
}

/** Whether a child stands for several slides, with no `slide-selector` to say so. */
export const isWrapper = (child: Element): boolean =>
  !child.slot &&
  (child.localName === 'slot' ||
    (!!child.firstElementChild && child.localName !== 'slider-slide' && holdsSlides(child)));

export function hasWrapper(host: Element): boolean {
  let child = host.firstElementChild;
  for (let left = MAX_LOOKED_AT; child && left--; child = child.nextElementSibling)
    if (isWrapper(child)) return true;
  return false;
}
