// Where the parts of sliders lie and how they look, in the editor's canvas or on a page.
import { readPost } from './visits.js';

/** Runs in the page. */
function describeSliders() {
  return [...document.querySelectorAll('image-slider')].map((slider) => {
    if (!slider.matches(':state(drawn)')) return 'not drawn';
    const own = slider.getBoundingClientRect();
    const boxOf = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x - own.x, y - own.y, width, height].map(Math.round).join(' ');
    };
    const [slide, second] = slider.visibleSlides;
    if (!slide) return 'no slides';
    const picture = slide.querySelector('img, .image-slider-blank, .components-placeholder') ?? slide;
    const strip = slider.shadowRoot
      .querySelector('slider-pagination')
      ?.shadowRoot.querySelector('[part~=pagination]');
    const arrow = slider.shadowRoot.querySelector('[part~=next]');
    const size = (element) => `${element.offsetWidth}x${element.offsetHeight}`;
    const looks = {
      size: size(slider),
      picture: size(picture),
      corners: getComputedStyle(picture).borderRadius,
    };
    // A ticker moves on the page, and has arrows only in the editor.
    if (slider.matches('[ticker], .is-still-ticker')) return looks;
    return {
      ...looks,
      slide: boxOf(slide),
      gap: second
        ? Math.round(second.getBoundingClientRect().left - slide.getBoundingClientRect().right)
        : null,
      arrow: arrow && boxOf(arrow),
      arrowBackground: arrow && getComputedStyle(arrow).backgroundColor,
      dots: strip ? getComputedStyle(strip).color : null,
    };
  });
}

export const boxesIn = (frame) => frame.evaluate(describeSliders);

/** Checks that the canvas shows what a window of its size shows of the saved post, and gives that. */
export async function expectSameBoxes(test, id, { visitor, page, canvas }) {
  const size = await canvas.evaluate(() => ({
    width: document.documentElement.clientWidth,
    height: innerHeight,
  }));
  const reader = await readPost(test, id, size);
  await reader.page.evaluate(() => document.fonts.ready);
  const boxes = await boxesIn(reader.page);
  await page.bringToFront();
  await visitor.waitFor(async () => {
    // The editor, too, draws a slider only near the window.
    await canvas.evaluate(() => document.querySelector('image-slider:not(:state(drawn))')?.scrollIntoView());
    return boxesIn(canvas);
  }, boxes);
  return boxes;
}

/** Accent 1 and Accent 2 of Twenty Twenty-Five. */
export const [YELLOW, PINK] = ['rgb(255, 238, 88)', 'rgb(246, 207, 244)'];
