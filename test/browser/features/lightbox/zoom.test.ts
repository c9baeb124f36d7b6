import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { click, clickAt, drag, flick, input, press, swipe } from '../../support/input.js';
import {
  boxOf,
  buttonNamed,
  dialogOf,
  gallery,
  largeOf,
  picturesLoaded,
  rest,
  shown,
} from '../../support/lightbox.js';
import {
  frames,
  itWithDevTools,
  itWithNativeTouch,
  itWithTouch,
  itWithWheelEnd,
  slider,
  stage,
  until,
} from '../../support/page.js';
import { part, rect } from '../../support/screen.js';

afterEach(() => frames(6));

/** Which part of the picture lies under a point, in hundredths. */
function under(element, x, y) {
  const { left, top, width, height } = rect(largeOf(element));
  return [(x - left) / width, (y - top) / height].map((share) => Math.round(share * 100));
}

const pinch = ([x, y], from, to) =>
  input(
    ['touch', x - from, y, 0],
    ['touch', x + from, y, 1],
    ...[(from + to) / 2, to].flatMap((reach) => [
      ['slide', x - reach, y, 0],
      ['slide', x + reach, y, 1],
    ]),
    ['rest', 150],
    ['lift', 1],
    ['lift', 0],
  );

for (const place of ['lightbox', 'zoomable']) {
  describe(`zoom, with ${place}`, () => {
    const POINT: [number, number] = place === 'lightbox' ? [300, 260] : [250, 150];

    async function ready() {
      const { element } = await gallery(place, { size: '3200x1800' });
      if (place === 'lightbox') element.openLightbox();
      else part(element, 'next').focus();
      if (place === 'lightbox') await shown(element, '0-3200x1800');
      const { left, top, width, height } = rect(largeOf(element) ?? element.slides[0]);
      const share = [(POINT[0] - left) / width, (POINT[1] - top) / height].map((each) =>
        Math.round(each * 100),
      );
      const scale = () => rect(largeOf(element) ?? element.slides[0]).width / width;
      return { element, share, scale, root: dialogOf(element) ?? element.shadowRoot };
    }

    for (const [test, how, act, expected] of [
      [it, 'a click', () => clickAt(...POINT), 2.5],
      [
        itWithTouch,
        'a double tap',
        () => input(['touch', ...POINT], ['lift'], ['touch', ...POINT], ['lift']),
        2.5,
      ],
      [itWithNativeTouch, 'a pinch', () => pinch(POINT, 40, 120), 3],
      [
        itWithWheelEnd,
        'the wheel with Ctrl',
        () => input(['move', ...POINT], ['hold', 'Control'], ['wheel', 0, -100], ['unhold', 'Control']),
        1.65,
      ],
    ] as const) {
      test(`magnifies about the point of ${how}, and fetches the large picture`, async () => {
        const { element, share, scale } = await ready();
        await act();
        await shown(element, '0-3200x1800');
        expect(scale()).to.be.closeTo(expected, 0.05);
        under(element, ...POINT).forEach((value, axis) => expect(value).to.be.closeTo(share[axis], 1));
        expect([element.index, visualViewport.scale]).to.eql([0, 1]);
      });
    }

    it("goes by keys and buttons up to the picture's own pixels, and back", async () => {
      const { element, root, scale } = await ready();
      await press('+');
      await shown(element, '0-3200x1800');
      for (const _ of [1, 2, 3]) await click(buttonNamed(root, 'Zoom in'));
      await rest(element);
      expect([boxOf(element)[2], buttonNamed(root, 'Zoom in').ariaDisabled]).to.eql([3200, 'true']);
      for (const _ of [1, 2, 3]) await press('-');
      await rest(element);
      expect([scale(), buttonNamed(root, 'Zoom out').ariaDisabled]).to.eql([1, 'true']);
    });

    it('pans by drag and by key, inside its edges, and changes no slide', async () => {
      const { element } = await ready();
      await clickAt(...POINT);
      await shown(element, '0-3200x1800');
      const [left, top] = boxOf(element);
      await drag(POINT, -60, -40);
      await press('ArrowDown');
      await rest(element);
      expect(boxOf(element).slice(0, 2)).to.eql([left - 60, top - 140]);
      for (const _ of [1, 2]) await drag([100, 150], 450);
      await rest(element);
      expect([boxOf(element)[0], element.index]).to.eql([place === 'lightbox' ? 0 : 20, 0]);
    });

    itWithDevTools('glides on after a fling', async () => {
      const { element } = await ready();
      await clickAt(...POINT);
      await shown(element, '0-3200x1800');
      const [left] = boxOf(element);
      await flick(POINT, -60);
      await rest(element);
      expect(left - boxOf(element)[0]).to.be.above(150);
    });

    it('ends with a move', async () => {
      const { element, scale } = await ready();
      await clickAt(...POINT);
      await shown(element, '0-3200x1800');
      element.next();
      await rest(element);
      element.previous();
      await rest(element);
      expect(scale()).to.equal(1);
    });
  });
}

describe('zoom', () => {
  it('offers no buttons on a slide that is an embedded page', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'zoomable',
      `<img src="${path}/0" alt=""><img src="${path}/1" alt="" data-embed="/map">`,
    );
    await picturesLoaded(element);
    const isOffered = () => buttonNamed(element.shadowRoot, 'Zoom in').checkVisibility();
    expect(isOffered()).to.equal(true);
    await click(part(element, 'next'));
    await until(() => !isOffered());
  });

  it('fetches a sharper rendition from image-base, uncropped', async () => {
    const { path } = imageFolder();
    const element = await slider(
      `lightbox image-base="${path}"`,
      '<slider-slide src="3000x2000" alt=""></slider-slide>',
    );
    await picturesLoaded(element);
    element.openLightbox();
    await until(() => largeOf(element)?.src.includes('c_limit'));
    const first = largeOf(element).naturalWidth;
    expect(first).to.be.within(600, 1400);
    for (const _ of [1, 2, 3]) await press('+');
    await until(() => largeOf(element).naturalWidth === 3000);
    await until(() => boxOf(element)[2] === 3000);
  });

  itWithNativeTouch("in place, leaves the page's scrolling and the swipe alone", async () => {
    const { element, settled } = await gallery('zoomable');
    stage.style.paddingBottom = '3000px';
    await swipe([400, 150], -200);
    await rest(element);
    await swipe([300, 250], 0, -100);
    await until(() => scrollY > 30);
    await input(['move', 300, 100], ['wheel', 0, 400]);
    await until(() => scrollY > 300);
    expect([element.index, (await settled(3)).join()]).to.eql([1, '0,1,2']);
  });
});
