import { expect } from '@open-wc/testing';
import { middleOf, press, swipe, tap } from '../../support/input.js';
import { article, closed, dialogOf, figure, largeOf, rest, shown } from '../../support/lightbox.js';
import { frames, itWithChromiumControls, itWithTouch, record, until } from '../../support/page.js';
import { part, rect } from '../../support/screen.js';

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

const VIDEO = 'data-full="/test/browser/support/minute.webm"';

/** Opens on a photo, after which comes a figure whose picture has the attribute that `mark` makes. */
async function openBefore(mark, caption = 'A film') {
  const made = await article(
    '',
    (path) => `${figure(path, 0)}<figure><img src="${path}/poster" alt="A ridge" ${mark(path)}>
      <figcaption>${caption}</figcaption></figure>`,
  );
  made.element.openLightbox();
  await shown(made.element, '0-2400x1200');
  return made;
}

describe('a player in the lightbox', () => {
  for (const [tag, mark] of Object.entries({
    video: () => VIDEO,
    iframe: (path) => `data-embed="${path}/player"`,
  })) {
    it(`keeps the foot of its <${tag}> clear of a long caption, which scrolls`, async () => {
      const { element } = await openBefore(mark, 'Line<br>'.repeat(20));
      await press('ArrowRight');
      await rest(element);
      const [player, caption] = [dialogOf(element).querySelector(tag), part(element, 'lightbox-caption')];
      expect(rect(caption).top).to.be.at.least(rect(player).bottom - 1);
      expect([rect(caption).height >= 72, caption.tabIndex]).to.eql([true, 0]);
    });
  }

  it('gives way to a message if its file cannot be played', async () => {
    const { element } = await openBefore((path) => `data-full="${path}/broken.webm"`);
    await press('ArrowRight');
    await until(() => dialogOf(element).textContent.includes('could not be loaded'));
    expect(dialogOf(element).querySelector('video')).to.equal(null);
  });

  itWithTouch('brings back the bar that a tap on a photo has hidden', async () => {
    const { element } = await openBefore(() => VIDEO);
    const canClose = () => getComputedStyle(part(element, 'lightbox-close')).visibility === 'visible';
    await tap(largeOf(element));
    await until(() => !canClose());
    const [x, y] = middleOf(largeOf(element));
    await swipe([x + 250, y], -500);
    await until(() => element.index === 1);
    await until(canClose);
  });

  itWithChromiumControls('starts a video on a busy page with no error from its controls', async function () {
    this.timeout(60_000);
    const errors = record(window, 'error');
    const { element } = await openBefore(() => VIDEO);
    // The browser draws after a long task, here before the video has all its metadata. That is a race, so it is repeated.
    const beBusy = () => {
      const end = performance.now() + 120;
      while (performance.now() < end);
    };
    for (let round = 0; round < 15; round++) {
      const video = dialogOf(element).querySelector('video');
      video.addEventListener('resize', beBusy);
      await press('ArrowRight');
      await until(() => video.readyState > video.HAVE_METADATA);
      await press('Escape');
      await closed(element);
      await frames(6);
      element.openLightbox(0);
      await shown(element, '0-2400x1200');
    }
    expect(errors).to.eql([]);
  });

  it('is a whole number of pixels wide, so that no line shows beside its page', async () => {
    const { element } = await openBefore((path) => `data-embed="${path}/player"`);
    dialogOf(element).style.maxHeight = dialogOf(element).style.minHeight = '401px';
    await press('ArrowRight');
    await rest(element);
    expect(parseFloat(getComputedStyle(dialogOf(element).querySelector('iframe')).width) % 1).to.equal(0);
  });
});
