// Long lists as a CMS prints them.
const image = (index) =>
  `<img loading="lazy" src="/img/0/${index}.jpg" width="960" height="540" alt="Photo ${index + 1}" data-n="${index}">`;
const times = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');

export const wrappedList = (count) => ({
  markup: `<image-slider aria-label="Photos" slide-selector="li"><ul>${times(count, (index) => `<li>${image(index)}</li>`)}</ul></image-slider>`,
});

// The middle of the page is to cross the first picture, as in a slider.
const SHIFTED = 'margin-left: 40%';

export const gridOf = (count) => ({
  markup: `<image-slider aria-label="Photos" layout="grid" columns="4" lightbox style="${SHIFTED}">${times(count, image)}</image-slider>`,
});

export const plainGridOf = (count) => ({
  markup: `<div style="display: grid; grid-template-columns: repeat(4, 1fr); gap: 1rem; ${SHIFTED}">${times(count, image)}</div>`,
});

export const farSlider = {
  markup: `<image-slider aria-label="Photos" style="margin-top: 4000px">${times(10, image)}</image-slider>`,
};
