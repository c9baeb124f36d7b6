import { expect } from '@open-wc/testing';
import { imageFolder } from '../../support/images.js';
import { click, clickAt, hover, middleOf, press, tap } from '../../support/input.js';
import {
  article,
  boxOf,
  closed,
  counterOf,
  dialogOf,
  figure,
  gallery,
  largeOf,
  picturesLoaded,
  rest,
  shown,
} from '../../support/lightbox.js';
import { frames, itWithTouch, record, slider, stage, times, until } from '../../support/page.js';
import { focused, part, parts, rect, screenshot } from '../../support/screen.js';

// Closing takes its entry in the history back, a moment later.
afterEach(() => frames(6));

const DRAWING = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 90"><path d="M0 0h20v90H0z"/></svg>',
)}`;

/** Those with a class are slotted in from the page. */
const partsOfCaption = (element) =>
  [...part(element, 'lightbox-caption').children].map(
    (each) => each.assignedElements?.()[0].firstChild ?? each,
  );

async function opened(content, attributes = '') {
  const made = await article(attributes, content);
  made.element.openLightbox();
  await until(() => largeOf(made.element)?.complete && !dialogOf(made.element).querySelector('[aria-busy]'));
  await rest(made.element);
  return made;
}

describe('the enlarged picture', () => {
  it('is what a right click lands on', async () => {
    const { element } = await opened((path) => figure(path, 0));
    expect(element.shadowRoot.elementFromPoint(400, 300)).to.equal(largeOf(element));
  });

  it('opens from a link with data-full, whatever its address looks like', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'lightbox',
      `<a href="${path}/large" data-full="${path}/large"><img src="${path}/small" alt="Photo"></a>`,
    );
    await picturesLoaded(element);
    await click(element.slides[0]);
    await shown(element, 'large');
  });

  it('fills the room and zooms if it is a drawing with only a viewBox', async () => {
    const { element } = await opened(() => `<img src="${DRAWING}" alt="Plan" style="width:300px">`);
    expect(boxOf(element)[2]).to.equal(innerWidth);
    await press('+');
    await rest(element);
    expect(boxOf(element)[2]).to.equal(innerWidth * 2);
  });

  it('keeps the background that it has on the page, within --slider-lightbox-background', async () => {
    const { element } = await opened(
      () => `<p style="background:#ffeecc"><img src="${DRAWING}" alt="Plan" style="width:300px"></p>`,
      'style="--slider-lightbox-background:#123456"',
    );
    const colourAt = await screenshot();
    expect([colourAt(400, innerHeight / 2), colourAt(200, 2), dialogOf(element).open]).to.eql([
      [255, 238, 204],
      [18, 52, 86],
      true,
    ]);
  });

  it('keeps a gradient that is behind it on the page', async () => {
    await opened(
      () =>
        `<p style="background:linear-gradient(#003366 70%, #000)"><img src="${DRAWING}" alt="Plan" style="width:300px"></p>`,
    );
    expect((await screenshot())(400, innerHeight / 2)).to.eql([0, 51, 102]);
  });

  it('is whole however wide it is', async () => {
    const { element } = await opened((path) => `<img src="${path}/4000x100" alt="Panorama">`);
    expect(boxOf(element).slice(2)).to.eql([innerWidth, Math.round(innerWidth / 40)]);
  });

  it('goes no further than its own pixels with image-base', async () => {
    const { path } = imageFolder();
    const element = await slider(
      `lightbox image-base="${path}"`,
      '<slider-slide src="1278x852.png" alt=""></slider-slide>',
    );
    await picturesLoaded(element);
    element.openLightbox();
    await rest(element);
    for (let presses = 0; presses < 4; presses++) await press('+');
    await until(() => rest(element).then(() => boxOf(element)[2] === 1278), 'it is 1,278 px wide');
  });

  it('has its placeholder and a sign while it is slow, and a message in the middle if it fails', async () => {
    const { element, path, release } = await article('', () => '');
    element.items = [`${path}/0`, { src: `${path}/slow-broken`, alt: 'A ridge', placeholder: '#7d8a6a' }];
    element.openLightbox();
    await shown(element, '0');
    await press('End');
    await rest(element);
    expect((await screenshot())(250, 200)).to.eql([125, 138, 106]);
    expect(getComputedStyle(dialogOf(element).querySelector('[aria-busy]'), '::after').width).not.to.equal(
      'auto',
    );
    await release();
    await until(() => dialogOf(element).querySelector('p'));
    const lines = [...dialogOf(element).querySelectorAll('p')];
    expect(lines.map(({ textContent }) => textContent)).to.eql([
      'The picture could not be loaded',
      'A ridge',
    ]);
    expect(middleOf(lines[0])[0]).to.be.closeTo(innerWidth / 2, 1);
    expect(rect(lines[0]).bottom).to.be.closeTo(innerHeight / 2, 2);
  });
});

describe('the caption', () => {
  const captioned = (caption) => (path) => figure(path, 0).replace('Caption 0', caption);

  itWithTouch('hides with the bar at a tap, and comes back at the next', async () => {
    const { element } = await opened(captioned('A ridge'));
    const areShown = () =>
      ['lightbox-caption', 'lightbox-bar']
        .map((name) => getComputedStyle(part(element, name)).visibility)
        .join();
    await tap(largeOf(element));
    await until(() => areShown() === 'hidden,hidden');
    await tap(largeOf(element));
    await until(() => areShown() === 'visible,visible');
  });

  itWithTouch('hides at a tap on itself, and comes back for a mouse', async () => {
    const { element } = await opened(captioned('A ridge'));
    const caption = part(element, 'lightbox-caption');
    await tap(caption);
    await until(() => getComputedStyle(caption).visibility === 'hidden');
    await hover(largeOf(element));
    await until(() => getComputedStyle(caption).visibility === 'visible');
  });

  it('leaves a button as it is, and passes its click on', async () => {
    const { element } = await opened(captioned('<button>Buy a <i>print</i></button>'));
    const [original, copy] = [element, part(element, 'lightbox-caption')].map((each) =>
      each.querySelector('button'),
    );
    const clicks = record(original, 'click');
    expect([rect(copy).width, rect(copy).height]).to.eql([rect(original).width, rect(original).height]);
    await click(copy);
    expect(clicks).to.have.length(1);
  });

  it('leaves the keys working when it goes while its link has focus', async () => {
    const { element } = await gallery();
    element.openLightbox();
    await shown(element, '0-2400x1200');
    part(element, 'lightbox-caption').querySelector('a').focus();
    await press('ArrowRight');
    await press('ArrowRight');
    expect(element.index).to.equal(2);
  });

  it('keeps its scrim when it is scrolled', async () => {
    const { element } = await opened(captioned('<br>'.repeat(80) + 'End'));
    const caption = part(element, 'lightbox-caption');
    const colour = async () => (await screenshot())(100, rect(caption).top + 60);
    const before = await colour();
    caption.scrollTop = 600;
    expect([caption.scrollTop, caption.tabIndex, await colour()]).to.eql([600, 0, before]);
    expect(before[2]).to.be.below(100);
  });

  it('keeps its icons small and light, and its text for screen readers unseen', async () => {
    const { element } = await opened(
      (path) => `<style>
      .icon { width: 20px; height: 20px; fill: currentColor }
      .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden }</style>
      ${captioned(`<svg class="icon" viewBox="0 0 1 1"></svg><img class="icon" src="${path}/emoji" alt="">
        <span class="unseen">Photo by</span>`)(path)}`,
    );
    const copies = partsOfCaption(element);
    expect(copies.map((copy) => rect(copy).width)).to.eql([20, 20, 1]);
    expect(getComputedStyle(copies[0]).fill).to.be.oneOf(['rgb(255, 255, 255)', 'currentcolor']);
  });

  it('has no picture of the lightbox in it, and takes nothing from its figure', async () => {
    const { element } = await opened(
      (path) => `<figure data-full="${path}/900x600"><img src="${path}/a" alt="">
        <figcaption><img src="${path}/emoji" alt=""></figcaption></figure>${figure(path, 1)}`,
    );
    expect(counterOf(element)).to.equal('1 / 2');
    await shown(element, '900x600');
  });

  it('can be read inside a wrapper that has no size of type and does not wrap', async () => {
    const { element } = await opened(
      captioned('A long caption. '.repeat(12)),
      'style="font-size:0; line-height:0; white-space:nowrap"',
    );
    const text = new Range();
    text.selectNodeContents(part(element, 'lightbox-caption'));
    expect(rect(text).height).to.be.above(30);
    expect(rect(text).right).to.be.below(innerWidth);
  });

  it('runs in its own direction', async () => {
    const { element } = await opened(captioned('غروب الشمس.'));
    expect(getComputedStyle(part(element, 'lightbox-caption')).direction).to.equal('rtl');
  });

  it("keeps the page's type for a credit, and takes its colour from ::part()", async () => {
    const { element } = await opened(
      (path) => `<style>
      .credit { display: block; font-size: 75%; text-transform: uppercase; color: #333 }
      ::part(credit) { color: #fd8 }</style>${captioned('<span class="credit">A</span><span class="credit" part="credit">B</span>')(path)}`,
    );
    const looks = partsOfCaption(element).map((each) => getComputedStyle(each));
    expect(
      looks.map(({ display, fontSize, textTransform, color }) => [display, fontSize, textTransform, color]),
    ).to.eql([
      ['block', '12px', 'uppercase', 'rgb(255, 255, 255)'],
      ['block', '12px', 'uppercase', 'rgb(255, 221, 136)'],
    ]);
  });
});

describe('focus in a grid', () => {
  it('goes to the current picture after the keyboard and after a click', async () => {
    const { element } = await gallery('lightbox layout="grid" columns="3"');
    parts(element, 'expand')[3].focus();
    await press('Enter');
    await press('ArrowRight');
    await press('Escape');
    await closed(element);
    expect(focused().ariaLabel).to.equal('Enlarge, Photo 4');
    await clickAt(rect(element.slides[1]).left + 20, rect(element.slides[1]).top + 10);
    await shown(element, '1-2400x1200');
    await press('Escape');
    await closed(element);
    expect(focused().ariaLabel).to.equal('Enlarge, Photo 1');
  });

  it('stays with its picture when the grid becomes a slider', async () => {
    const { element } = await gallery('lightbox layout="slider @500:grid" columns="1 @500:3"');
    parts(element, 'expand')[3].focus();
    stage.style.width = '400px';
    await until(() => element.pageCount > 1);
    await frames();
    expect([element.index, focused()]).to.eql([3, part(element, 'expand')]);
  });

  it('finds a button at every picture of a long grid, which has few at a time', async () => {
    const { path } = imageFolder();
    const element = await slider(
      'lightbox layout="grid" columns="4"',
      times(400, (at) => `<img src="${path}/a" alt="${at}" width="160" height="90">`),
    );
    const buttonOf = (at) => parts(element, 'expand').find(({ ariaLabel }) => ariaLabel === `Enlarge, ${at}`);
    expect([!!buttonOf(0), !!buttonOf(200), !!buttonOf(399)]).to.eql([true, false, true]);
    for (let at = 0; at < 60; at++) buttonOf(at).focus({ preventScroll: true });
    await press('Tab');
    expect(focused().ariaLabel).to.equal('Enlarge, 60');
    element.slides[200].scrollIntoView({ block: 'center' });
    await until(() => buttonOf(200));
    expect([focused().ariaLabel, parts(element, 'expand').length < 160]).to.eql(['Enlarge, 60', true]);
  });
});
