import { expect } from '@open-wc/testing';
import sinon from 'sinon';
import { expectAccessible } from '../../support/axe.js';
import { openPage } from '../../support/document.js';
import { imageFolder } from '../../support/images.js';
import { click, drag, input, middleOf, press, swipe, unhover } from '../../support/input.js';
import {
  arrowOf,
  article,
  boxOf,
  closed,
  dialogOf,
  figure,
  gallery,
  largeOf,
  rest,
  shown,
} from '../../support/lightbox.js';
import {
  devTools,
  frames,
  itWithDevTools,
  itWithNativeTouch,
  itWithTouch,
  record,
  stage,
  takeWarnings,
  times,
  until,
} from '../../support/page.js';
import { dots, part, rect } from '../../support/screen.js';

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

const ALL = 'lightbox-tools="zoom thumbnails fullscreen slideshow download share"';

async function opened(attributes, content?) {
  const made = await article(attributes, content);
  made.element.openLightbox();
  await shown(made.element, '0-2400x1200');
  return made;
}

/** No desktop browser on Linux can share, so the tests stand in for the system's sheet. */
function allowSharing(share?) {
  Object.defineProperty(navigator, 'share', { value: share, configurable: true });
}
afterEach(() => void delete navigator.share);

describe('lightbox-tools', () => {
  it('leaves out what the browser cannot do, and warns of a name that it does not know', async () => {
    allowSharing(undefined);
    const namesWith = async (tools) => {
      const { element } = await opened(`lightbox-tools="${tools}"`);
      return [...part(element, 'lightbox-bar').querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel);
    };
    expect(await namesWith('none')).to.eql(['Close']);
    expect(await namesWith('Share, download')).to.eql(['Download', 'Share', 'Close']);
    sinon.stub(navigator, 'clipboard').value(undefined);
    expect(await namesWith('Share, download')).to.eql(['Download', 'Close']);
    expect(await namesWith('print')).to.eql(['Zoom out', 'Zoom in', 'Close']);
    expect(takeWarnings().join()).to.contain('lightbox-tools="print"');
  });

  it('has few thumbnails for 10,000 items, and zooms right after one is picked', async () => {
    const { element, path, requests } = await article('lightbox-tools="zoom thumbnails"', () => '');
    element.items = Array.from({ length: 10_000 }, (_, at) => ({
      src: `${path}/${at}`,
      full: `${path}/${at}-2400x1200`,
    }));
    element.openLightbox(5000);
    await shown(element, '5000-2400x1200');
    const strip = part(element, 'lightbox-thumbnails');
    expect(dots(strip).length).to.be.within(5, 100);
    expect((await requests()).length).to.be.below(110);
    expect(rect(largeOf(element)).bottom).to.be.at.most(rect(strip).top);
    await click(dots(strip).find(({ ariaLabel }) => ariaLabel.includes('5,004 of')));
    await press('+');
    await shown(element, '5003-2400x1200');
    expect([element.index, boxOf(element)[2]]).to.eql([5003, innerWidth * 2]);
  });

  it('downloads the large file', async () => {
    const { element, path } = await opened('lightbox-tools="download"');
    const save = sinon.stub(HTMLAnchorElement.prototype, 'click');
    await click(part(element, 'lightbox-download'));
    await until(() => save.called);
    expect(save.thisValues.map((link) => [link.pathname, link.hasAttribute('download')])).to.eql([
      [`${path}/0-2400x1200`, true],
    ]);
  });

  it('shares the address of the picture: that of the page with hash, and else that of the file', async () => {
    const shared = [];
    allowSharing(async (data) => shared.push(data));
    const { element, path } = await opened('lightbox-tools="share"');
    await click(part(element, 'lightbox-share'));
    element.hash = true;
    await press('ArrowRight');
    await click(part(element, 'lightbox-share'));
    expect(shared).to.eql([
      { title: 'Photo 0', url: `${origin}${path}/0-2400x1200` },
      { title: 'Photo 1', url: `${location.href.split('#')[0]}#view=story/2` },
    ]);
  });

  it('copies the address where there is no share sheet, and says so', async () => {
    allowSharing(undefined);
    const writeText = sinon.stub(navigator.clipboard, 'writeText').resolves();
    const { element, path } = await opened('lightbox-tools="share" label-copied="Got it"');
    await click(part(element, 'lightbox-share'));
    const notice = dialogOf(element).querySelector('[role=status]');
    await until(() => notice.textContent === 'Got it' && getComputedStyle(notice).opacity === '1');
    expect(writeText.args).to.eql([[`${origin}${path}/0-2400x1200`]]);
  });

  it('keeps the current thumbnail in view when its strip gets narrower', async () => {
    const { element, path } = await article('lightbox-tools="thumbnails"', () => '');
    element.items = Array.from({ length: 40 }, (_, at) => `${path}/${at}`);
    element.openLightbox(20);
    await shown(element, '20');
    const strip = part(element, 'lightbox-thumbnails');
    strip.style.width = '300px';
    const offCentre = () =>
      rect(part(strip, 'dot-current')).left + rect(part(strip, 'dot-current')).width / 2 - 150;
    await until(() => Math.abs(offCentre()) < 10);
  });

  itWithDevTools('keeps the current thumbnail in view when a phone is turned', async () => {
    const turn = (width, height) =>
      devTools('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 1, mobile: false });
    const size = [innerWidth, innerHeight];
    const { element, path } = await article('lightbox-tools="thumbnails"', () => '');
    element.items = Array.from({ length: 40 }, (_, at) => `${path}/${at}`);
    const middle = () => {
      const { left, width } = rect(part(part(element, 'lightbox-thumbnails'), 'dot-current'));
      return left + width / 2;
    };
    try {
      await turn(844, 390);
      element.openLightbox(20);
      await shown(element, '20');
      await until(() => Math.abs(middle() - 844 / 2) < 10);
      await turn(390, 844);
      await until(() => Math.abs(middle() - 390 / 2) < 10);
    } finally {
      await turn(...size);
    }
  });

  it('plays a slideshow under the mouse, with its progress', async () => {
    const { element } = await gallery('lightbox lightbox-tools="slideshow" interval="1000"');
    element.openLightbox();
    await shown(element, '0-2400x1200');
    const [button, progress] = [
      part(element, 'lightbox-slideshow'),
      dialogOf(element).querySelector('slider-progress'),
    ];
    await click(button);
    await input(['move', 400, 300]);
    expect([button.ariaLabel, rect(progress).width]).to.eql(['Pause slideshow', innerWidth]);
    await until(() => element.index > 0);
    await click(button);
    expect([button.ariaLabel, progress.checkVisibility()]).to.eql(['Play slideshow', false]);
  });

  itWithDevTools('fills the screen, and gives it back on closing', async () => {
    const { element } = await opened('lightbox-tools="fullscreen"');
    await click(part(element, 'lightbox-fullscreen'));
    await until(() => part(element, 'lightbox-fullscreen').ariaPressed === 'true');
    expect(document.fullscreenElement).to.equal(element);
    await click(part(element, 'lightbox-close'));
    await closed(element);
    expect(document.fullscreenElement).to.equal(null);
  });

  it('has nothing for axe to find with every tool on', async () => {
    allowSharing(async () => {});
    await expectAccessible((await opened(ALL)).element);
  });

  it("gives a button of the page's own a white focus ring", async () => {
    const action = '<button slot="lightbox-actions">Add to basket</button>';
    const { element } = await article('lightbox-tools="none"', (path) => figure(path, 0) + action);
    element.openLightbox();
    await shown(element, '0-2400x1200');
    await press('Tab');
    const button = element.querySelector('button');
    await until(() => button.matches(':focus-visible'));
    const { outlineColor, outlineStyle, outlineWidth } = getComputedStyle(button);
    expect([outlineColor, outlineStyle, outlineWidth]).to.eql(['rgb(255, 255, 255)', 'solid', '2px']);
  });

  it("fits 320 px with every tool and a button of the page's own", async () => {
    const { path } = imageFolder();
    const { page, window, loadScript } = await openPage(
      `<slider-lightbox ${ALL} index="11">${times(24, (at) => figure(path, at % 2))}<button slot="lightbox-actions">Add to basket</button></slider-lightbox>`,
      { width: 320 },
    );
    window.navigator.share = async () => {};
    await loadScript('lightbox');
    const element = page.querySelector('slider-lightbox');
    element.openLightbox();
    await until(() => dialogOf(element));
    await rest(element);
    const tools = [...part(element, 'lightbox-bar').querySelectorAll('button')].map(rect);
    const boxes = [...tools, rect(part(element, 'lightbox-counter')), rect(page.querySelector('button'))];
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(tools.length).to.be.at.least(6);
    expect(rect(part(element, 'lightbox-counter')).bottom).to.be.at.most(tools[0].bottom);
    expect(new Set(tools.map(({ top, width }) => width >= 24 && top))).to.eql(new Set([12]));
    expect(
      boxes.filter(
        (box) => !box.width || box.left < 0 || box.right > 320 || boxes.some((other) => overlap(box, other)),
      ),
    ).to.eql([]);
  });
});

describe("the page's own buttons", () => {
  for (const [kind, make] of Object.entries({ article, slider: gallery })) {
    it(`show in the bar of the ${kind}'s lightbox, with their styles and listeners`, async () => {
      const { element } = await make();
      element.insertAdjacentHTML('beforeend', '<button slot="lightbox-actions" class="buy">Buy</button>');
      stage.insertAdjacentHTML('beforeend', '<style>.buy { width: 123px }</style>');
      const button = element.querySelector('button');
      const clicks = record(stage, 'click');
      await frames();
      expect(button.checkVisibility()).to.equal(false);
      element.openLightbox();
      await shown(element, '0-2400x1200');
      await click(button);
      await rest(element);
      expect([rect(button).width, clicks.length, dialogOf(element)?.open]).to.eql([123, 1, true]);
    });
  }
});

describe('the page behind', () => {
  const tall = (path) => `${times(3, (at) => figure(path, at))}<p style="height:3000px"></p>`;

  it('hears no wheel, which moves on with wheel unless the picture is zoomed', async () => {
    const { element } = await opened('wheel', tall);
    const heard = record(stage, 'wheel');
    await input(['move', 400, 300], ['wheel', 0, 120]);
    await shown(element, '1-2400x1200');
    await press('+');
    await rest(element);
    await input(['wheel', 0, 120]);
    await rest(element);
    expect([element.index, scrollY, heard]).to.eql([1, 0, []]);
  });

  itWithNativeTouch('is not scrolled by a finger on the caption or the thumbnails', async () => {
    const { element } = await opened('lightbox-tools="thumbnails"', tall);
    for (const name of ['lightbox-caption', 'lightbox-thumbnails'])
      await swipe(middleOf(part(element, name)), 0, -250);
    expect([scrollY, dialogOf(element).open]).to.eql([0, true]);
  });
});

describe('a pinch and a pan', () => {
  itWithTouch('zoom with one finger on an arrow', async () => {
    const { element } = await opened('');
    const [x, y] = middleOf(arrowOf(element, 'next'));
    await input(
      ['touch', x, y, 0],
      ['touch', x - 100, y, 1],
      ...[150, 200, 300].map((by) => ['slide', x - by, y, 1]),
    );
    await input(['rest', 150], ['lift', 1], ['lift', 0]);
    await rest(element);
    expect([element.index, boxOf(element)[2] > innerWidth * 2]).to.eql([0, true]);
  });

  it("fit the window and follow the mouse under the page's zoom", async () => {
    const { element } = await article('', (path) => `<style>body { zoom: 1.2 }</style>${figure(path, 0)}`);
    element.openLightbox();
    await shown(element, '0-2400x1200');
    const close = part(element, 'lightbox-close');
    expect([boxOf(element)[2], rect(close).right < innerWidth]).to.eql([innerWidth, true]);
    await press('+');
    await rest(element);
    const [left] = boxOf(element);
    await drag([400, 250], 100);
    await rest(element);
    expect(boxOf(element)[0] - left).to.be.closeTo(100, 2);
  });

  itWithDevTools('cause no layout, with every tool on', async () => {
    const { element } = await opened(ALL);
    await devTools('Performance.enable');
    const layouts = async () =>
      (await devTools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const spread = (reach) => [
      ['slide', 400 - reach, 250, 0],
      ['slide', 400 + reach, 250, 1],
    ];
    await input(['touch', 350, 250, 0], ['touch', 450, 250, 1], ...spread(60));
    await rest(element);
    const before = await layouts();
    await input(...[80, 100, 120].flatMap(spread), ['lift', 1], ['slide', 240, 230], ['slide', 200, 200]);
    const after = await layouts();
    await input(['rest', 150], ['lift', 0]);
    expect([after - before, boxOf(element)[2] > innerWidth * 2]).to.eql([0, true]);
  });
});

describe('magnify', () => {
  it('shows the part of the large picture that the mouse is on, until it leaves', async () => {
    const { element } = await gallery('magnify arrows="none" style="--slider-aspect-ratio:2"');
    const slide = rect(element.slides[0]);
    await input(['move', slide.left + 6, slide.top + 150]);
    await shown(element, '0-2400x1200');
    expect(boxOf(element)).to.eql([slide.left - 9, slide.top - 225, 1500, 750]);
    await input(['move', slide.right - 6, slide.top + 150]);
    expect(rect(largeOf(element)).right).to.be.closeTo(slide.right + 9, 1);
    await unhover();
    expect(largeOf(element)).to.equal(undefined);
  });

  it('leaves a click to the lightbox, and a drag to the slider', async () => {
    const { element } = await gallery('magnify lightbox');
    await drag(
      middleOf(element.slides[0]).map((at) => at + 100),
      -350,
    );
    await rest(element);
    await click(element.slides[1]);
    await shown(element, '1-2400x1200');
    expect(dialogOf(element).open).to.equal(true);
  });

  itWithTouch('does nothing for a finger', async () => {
    const { element, requests } = await gallery('magnify');
    await swipe(middleOf(element.slides[0]), 20);
    await rest(element);
    expect([largeOf(element), (await requests()).filter((name) => name.includes('x'))]).to.eql([
      undefined,
      [],
    ]);
  });
});
