// What a reader sees of a post's sliders, in a form that can be stored and compared.
import { visit } from '../../package/support/visitor.js';

const WIDTHS = { desktop: 1400, phone: 390 };

/** Runs in the page. Heights of text are left out, since they follow the machine's fonts. */
function describeSliders() {
  const settings =
    `ariaLabel columns rows layout step effect arrows pagination interval speed snap wrap rewind
    autoplay ticker centered overlay lightbox zoomable pageCount`.split(/\s+/);
  return [...document.querySelectorAll('image-slider')].map((slider) => ({
    settings: settings.map((name) => `${name}=${slider[name]}`).join(' '),
    width: slider.offsetWidth,
    slides: slider.slides.map((slide) => {
      const picture = slide.querySelector('img');
      const size = picture ? ` ${picture.offsetWidth}x${picture.offsetHeight}` : '';
      return `${slide.textContent.replace(/\s+/g, ' ').trim()}${size}`;
    }),
  }));
}

export async function looksOf(test, url) {
  const looks = {};
  for (const [device, width] of Object.entries(WIDTHS)) {
    const { page, frame, complaints } = await visit(test, 'about:blank');
    await page.setViewport({ width, height: 900 });
    await page.goto(url);
    looks[device] = [];
    for (const [at, slider] of (await page.$$('image-slider')).entries()) {
      await slider.scrollIntoView();
      await page.waitForFunction((each) => each.matches(':state(drawn)'), {}, slider);
      await frame();
      await frame();
      looks[device].push((await page.evaluate(describeSliders))[at]);
    }
    looks[`${device} complaints`] = complaints;
  }
  return looks;
}
