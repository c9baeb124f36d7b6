// What a visitor sees. All knowledge of shadow roots is here.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { frames } from './page.js';

export const rect = (element) => element.getBoundingClientRect() as DOMRect;

/** The elements with a part name, in an element or in the pagination built into it. */
export const parts = (element, name): HTMLElement[] =>
  [element, element.shadowRoot.querySelector('slider-pagination')].flatMap((host) => [
    ...(host?.shadowRoot.querySelectorAll(`[part~="${name}"]`) ?? []),
  ]);
export const part = (element, name) => parts(element, name)[0];
export const dots = (element) => parts(element, 'dot');
export const isDisabled = (slider, name) => part(slider, name).getAttribute('aria-disabled') === 'true';
export const speech = (slider) => slider.shadowRoot.querySelector('[aria-live]');

/** The group that the slider has put around a slide. */
export const groupOf = (slide) => slide.assignedSlot?.closest('[role=group]') as HTMLElement;
export const opacityOf = (slide) => Number(getComputedStyle(groupOf(slide) ?? slide).opacity);

export function focused(page = document) {
  let element = page.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement;
}

/** The slides of which more than a pixel is painted, in reading order, with their spans along the track. */
export function spans(slider) {
  const view = rect(part(slider, 'viewport'));
  const rtl = getComputedStyle(slider).direction === 'rtl';
  const along = ({ left, right, top, bottom }) =>
    slider.orientation === 'vertical'
      ? [top - view.top, bottom - view.top]
      : rtl
        ? [view.right - right, view.right - left]
        : [left - view.left, right - view.left];
  const [, length] = along(view);
  return slider.slides
    .filter((slide) => slide.checkVisibility({ visibilityProperty: true }))
    .filter((slide) => opacityOf(slide) > 0.001)
    .map((slide) => ({ slide, start: along(rect(slide))[0], end: along(rect(slide))[1], length }))
    .filter(({ start, end }) => end > 1 && start < length - 1)
    .sort((a, b) => a.start + a.end - b.start - b.end);
}

export const nameOf = (slide) => slide.dataset.name;
export const showing = (slider) =>
  spans(slider)
    .map(({ slide }) => nameOf(slide))
    .join(' ');

/** Slides in a wrapper are animated themselves, and held at rest by animations that have ended. */
export const animationsOf = (element): Animation[] =>
  [
    ...element.shadowRoot.getAnimations(),
    ...(element.slides?.length < 100 ? element.slides : []).flatMap((slide) => slide.getAnimations()),
  ].filter(({ playState }) => playState !== 'finished');

/** The animations of slides, without the transitions of controls. */
export const movesOf = (slider) =>
  animationsOf(slider).filter((animation) => !(animation instanceof CSSTransition));

/** Ends any move at once. */
export async function settle(slider) {
  await slider.updateComplete;
  for (const animation of animationsOf(slider)) {
    if (animation.effect.getTiming().iterations < Infinity) animation.finish();
  }
  await frames();
}

export async function expectShowing(slider, names) {
  await settle(slider);
  expect(showing(slider)).to.equal(names);
}

/** Holds the move under way at a share of its time. */
export async function freeze(slider, share) {
  await slider.updateComplete;
  const moves = movesOf(slider);
  expect(moves, 'a move under way').not.to.be.empty;
  for (const animation of moves) {
    animation.pause();
    animation.currentTime = Number(animation.effect.getTiming().duration) * share;
  }
}

/** Takes a screenshot, and gives a function from a point on the page to its colour. */
export async function screenshot() {
  await frames();
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
}

/** The names of the slides that are painted, row by row and from left to right: "0 1 / 2 3". */
export function rowsOf(slides) {
  const rows = new Map();
  const painted = [...slides].filter((slide) => slide.checkVisibility({ visibilityProperty: true }));
  for (const slide of painted.sort(
    (a, b) => Math.round(rect(a).top - rect(b).top) || rect(a).left - rect(b).left,
  )) {
    const top = Math.round(rect(slide).top);
    rows.set(top, [...(rows.get(top) ?? []), nameOf(slide)]);
  }
  return [...rows.values()].map((row) => row.join(' ')).join(' / ');
}
